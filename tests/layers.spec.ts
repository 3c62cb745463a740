// Imports in www run one way.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from '@playwright/test';

/** A folder may import its own kind, and those of a lower rank. */
const RANKS = {
  generated: 0,
  core: 1,
  code: 2,
  worker: 2,
  shell: 3,
  problems: 4,
  activities: 4,
  embed: 5,
  api: 5,
  app: 6,
};

test('no folder of www imports one above it, and no activity imports a problem', () => {
  const files = readdirSync('www', { recursive: true, encoding: 'utf8' }).filter(
    (file) => file.endsWith('.ts') && file.includes(sep) && !file.startsWith('generated'),
  );
  const imports = files.flatMap((file) =>
    [...readFileSync(join('www', file), 'utf8').matchAll(/(?:from|import) '(\.[^']+)'/g)].map(([, path]) => [
      file,
      relative('www', join('www', dirname(file), path)),
    ]),
  );
  const upward = imports.filter((pair) => {
    const [from, to] = pair.map((path) => path.split(sep)[0]);
    return from !== to && to !== '..' && !(RANKS[to] < RANKS[from]);
  });
  expect(imports.length).toBeGreaterThan(300);
  expect(upward).toEqual([]);
});

test('no style of a game asks :has() about any element at all', () => {
  // Chromium then restyles the whole game whenever a node is added, which doubles the time of a move.
  const sheets = ['www/shell', 'www/problems'].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.css'))
      .map((file) => join(folder, file)),
  );
  expect(sheets.length).toBeGreaterThan(30);
  expect(sheets.filter((file) => /:has\([>+~\s]*[*:]/.test(readFileSync(file, 'utf8')))).toEqual([]);
});
