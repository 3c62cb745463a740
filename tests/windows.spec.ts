// What can be tried of a checkout on Windows without one.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';

const LESSONS = 'www/activities/path/lessons';

/** Prints an expression of `it`, the exports of one of our scripts, in a process of its own. */
function evaluate(script, expression, options) {
  const [loader, module] = ['node_modules/tsx/dist/loader.mjs', script].map(
    (path) => pathToFileURL(resolve(path)).href,
  );
  const code = `import * as it from '${module}'; process.stdout.write(JSON.stringify(${expression}) ?? '')`;
  return execFileSync(process.execPath, ['--import', loader, '--input-type=module', '--eval', code], {
    encoding: 'utf8',
    ...options,
  });
}

test('lessons that were saved with CRLF and a byte order mark compile as the others do', () => {
  const folder = test.info().outputPath();
  mkdirSync(join(folder, LESSONS), { recursive: true });
  for (const file of readdirSync(LESSONS))
    writeFileSync(
      join(folder, LESSONS, file),
      `\ufeff${readFileSync(join(LESSONS, file), 'utf8').replaceAll(/\r?\n/g, '\r\n')}`,
    );
  const [crlf, lf] = [folder, '.'].map((cwd) => evaluate('scripts/lib/lessons.ts', 'it.lessons()', { cwd }));
  expect(JSON.parse(lf).length).toBeGreaterThan(10);
  expect(crlf).toBe(lf);
});

test('with core.autocrlf, a checkout has the bytes that were committed', () => {
  const cwd = test.info().outputPath();
  const git = (...args) => execFileSync('git', ['-c', 'core.autocrlf=true', ...args], { cwd, stdio: 'pipe' });
  const files = [
    '.gitattributes',
    '.ci/run',
    'scripts/build.ts',
    'tests/frozen/class-results-v1.csv',
    'tests/frozen/scenario-v1.json',
    'crate/core/data/true.lackey.gz',
  ];
  for (const file of files) cpSync(file, join(cwd, file));
  git('init');
  git('add', '.');
  git('checkout-index', '--all', '--prefix=copy/');
  expect(files.filter((file) => !readFileSync(join(cwd, 'copy', file)).equals(readFileSync(file)))).toEqual(
    [],
  );
});

test('a program is found by the endings that Windows lists', () => {
  const folder = test.info().outputPath();
  writeFileSync(join(folder, 'browser.EXE'), '');
  const env = { ...process.env, PATH: folder, PATHEXT: '.COM;.EXE' };
  expect(JSON.parse(evaluate('scripts/lib/shell.ts', 'it.onPath("browser")', { env }))).toBe(
    join(folder, 'browser.EXE'),
  );
});
