// npm test: every check, the quick ones first.
import { existsSync } from 'node:fs';
import { chromiumPath, firefoxPath } from './lib/browsers.ts';
import { buildDeclarations, buildSite, checkSize, printSize } from './lib/build-site.ts';
import { buildTypes, buildWasm } from './lib/build-wasm.ts';
import { run } from './lib/shell.ts';

const npx = (...args: string[]): void => run('npm', ['exec', '--no', '--', ...args]);

run('cargo', ['fmt', '--all', '--check']);
npx('prettier', '--check', '--log-level=warn', '.');
npx('oxlint', '--deny-warnings');
run('cargo', ['clippy', '--locked', '--workspace', '--all-targets', '--', '-D', 'warnings']);

buildTypes();
buildWasm(false);
npx('tsc');
await buildSite();
buildDeclarations();
printSize();
checkSize();

run('cargo', ['test', '--locked', '--quiet', '-p', 'hindsight-core']);
if (existsSync('../shared')) {
  run('cargo', ['test', '--locked', '--quiet', '-p', 'hindsight-core', '--test', 'trace', '--', '--ignored']);
} else console.error('Skipped the tests on public traces: there is no ../shared.');
run('cargo', ['test', '--locked', '--quiet', '-p', 'hindsight-class']);

chromiumPath();
firefoxPath();
npx('playwright', 'test');
