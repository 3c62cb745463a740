// npm run check:notes: follows Share's steps in real MkDocs, Sphinx, Jupyter, marimo and MyST. It uses dist/ as it is.
import { existsSync } from 'node:fs';
import { NOTES_PYTHON, NOTES_TOOLS } from './lib/notes-tools.ts';
import { fail, needPackages, output, run } from './lib/shell.ts';

const FROM_PYPI = [
  'mkdocs==1.6.1',
  'sphinx==9.0.4',
  'notebook==7.7.0',
  'anywidget==0.11.0',
  'marimo==0.26.1',
  'mystmd==1.11.0',
];
/** What MyST's themes draw the directive with. */
const FROM_NPM = ['@myst-theme/anywidget@1.4.1', 'react@18', 'react-dom@18'];

if (!existsSync('dist/index.html')) fail('Run `npm run build` first.');
if (!existsSync(NOTES_PYTHON)) {
  if (output('python3', ['-c', 'import ensurepip']) === undefined)
    needPackages(['python3', 'python3-venv'], 'The check needs Python 3 with venv');
  run('python3', ['-m', 'venv', `${NOTES_TOOLS}/venv`]);
}
run(NOTES_PYTHON, ['-m', 'pip', 'install', '--quiet', ...FROM_PYPI]);
run('npm', [
  'install',
  '--prefix',
  NOTES_TOOLS,
  '--ignore-scripts',
  '--legacy-peer-deps',
  '--no-audit',
  '--no-fund',
  ...FROM_NPM,
]);
run('npm', ['exec', '--no', '--', 'playwright', 'test', '--config', 'tests/notes', ...process.argv.slice(2)]);
