import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import spawn from 'cross-spawn';
import { expect, expectScore, test } from './support/fixtures.ts';

const SIMULATION = `import { load } from 'hindsight';
  process.stdout.write(String((await load()).paging.run({ policy: 'lru', k: 3, requests: '1 2 3 2 4 3 4 1 2 3 4' }).faults));`;

test('the packed package runs a simulation and a widget outside the checkout', async ({ page }) => {
  const folder = mkdtempSync(join(tmpdir(), 'hindsight-'));
  // Under `npm test`, the environment points npm back at the checkout.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('npm_')));
  const run = (cwd, command, ...args) => {
    const { status, stdout, stderr } = spawn.sync(command, args, { cwd, env, encoding: 'utf8' });
    expect(status, stderr).toBe(0);
    return stdout.trim();
  };
  try {
    // dist/ is built already, and the other tests are reading it.
    const archive = run('.', 'npm', 'pack', '--silent', '--ignore-scripts', '--pack-destination', folder);
    writeFileSync(join(folder, 'package.json'), '{}');
    run(folder, 'npm', 'install', '--loglevel=error', '--offline', '--no-audit', '--no-fund', `./${archive}`);
    expect(run(folder, 'node', '--input-type=module', '--eval', SIMULATION)).toBe('8');
    expect(existsSync(join(folder, 'node_modules/hindsight/dist/hindsight.d.mts'))).toBe(true);

    const notes = join(folder, 'notes.html');
    writeFileSync(
      notes,
      `<script src="node_modules/hindsight/dist/hindsight.js"></script>
      <hindsight-paging policy="lru" k="3" requests="1 2 3 4 1" mode="watch"></hindsight-paging>`,
    );
    await page.goto(pathToFileURL(notes).href);
    await expectScore(page, 5, 4, 1.25);
  } finally {
    rmSync(folder, { recursive: true });
  }
});
