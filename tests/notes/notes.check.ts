// Share's snippets and steps, followed in the real tools.
import { execFileSync, spawn } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test as base } from '@playwright/test';
import { buildSync } from 'esbuild';
import { NOTES_PYTHON, NOTES_TOOLS } from '../../scripts/lib/notes-tools.ts';
import { serve } from '../../scripts/lib/serve.ts';
import { expect, expectScore, FROM_DISK } from '../support/fixtures.ts';
import { freePort } from '../support/free-port.ts';
import { download, share, snippet } from '../support/share.ts';

const GAME = 'paging?v=1&moves=A,B,C,D&end';

const test = base.extend({
  notes: async ({ page }, use, info) => {
    const [folder, cleanUps] = [info.outputPath('notes'), []];
    const path = (name) => (mkdirSync(dirname(join(folder, name)), { recursive: true }), join(folder, name));
    const options = {
      cwd: folder,
      env: { ...process.env, HOME: info.outputPath('home'), MARIMO_SKIP_UPDATE_CHECK: '1' },
    };
    await use({
      path,
      write: (name, text) => writeFileSync(path(name), text),
      copy: (file, into = '.') => cpSync(`dist/${file}`, path(`${into}/${file}`)),
      python: (...args) => execFileSync(NOTES_PYTHON, args, options),
      async shareFor(label) {
        await page.goto(`${FROM_DISK}#${GAME}`);
        await share(page);
        await page.getByLabel('Where is it going?').selectOption({ label });
      },
      async serve(name) {
        const { server, address } = await serve(join(folder, name));
        cleanUps.push(() => server.close().closeAllConnections());
        return address;
      },
      /** Starts a Python server on loopback. */
      async start(argsFor) {
        const port = await freePort();
        const child = spawn(NOTES_PYTHON, argsFor(String(port)), {
          ...options,
          stdio: 'ignore',
          timeout: 240_000,
        });
        cleanUps.push(() => child.kill());
        await expect(() => fetch(`http://127.0.0.1:${port}/`)).toPass();
        return `http://127.0.0.1:${port}/`;
      },
    });
    cleanUps.forEach((cleanUp) => cleanUp());
  },
});

async function expectPlayable(scope) {
  await scope.locator('[data-move=A]').click();
  await expectScore(scope, 5, 4, 1.25);
}

async function expectBothForms(page) {
  await page.locator('hindsight-paging').scrollIntoViewIfNeeded();
  await expectPlayable(page.locator('hindsight-paging'));
  await page.locator('iframe').scrollIntoViewIfNeeded();
  await expectPlayable(page.frameLocator('iframe'));
}

const bothSnippets = async (page) =>
  `${await snippet(page, 'Script snippet')}\n\n${await snippet(page, 'Iframe snippet')}\n`;

test('MkDocs', async ({ page, notes }) => {
  await notes.shareFor('MkDocs');
  notes.copy('hindsight.js', 'docs');
  notes.write(
    'mkdocs.yml',
    `site_name: Notes\ntheme: { name: mkdocs, highlightjs: false }\n${await snippet(page, 'mkdocs.yml')}`,
  );
  notes.write('docs/week3/paging.md', `# Paging\n\n${await bothSnippets(page)}`);
  const copy = await download(page, 'Download as one HTML file');
  cpSync(copy.path, notes.path(`docs/week3/${copy.name}`));
  notes.python('-m', 'mkdocs', 'build', '--quiet');
  await page.goto(`${await notes.serve('site')}week3/paging/`);
  await expectBothForms(page);
});

test('Sphinx', async ({ page, notes }) => {
  await notes.shareFor('Sphinx');
  notes.copy('hindsight.js', '_static');
  notes.write('conf.py', await snippet(page, 'conf.py'));
  notes.write('index.rst', `Paging\n======\n\n${await bothSnippets(page)}`);
  notes.write(
    'week3/lru.rst',
    `:orphan:\n\nLRU\n===\n\n${(await bothSnippets(page)).replace('src="', 'src="../')}`,
  );
  const copy = await download(page, 'Download as one HTML file');
  cpSync(copy.path, notes.path(`_static/${copy.name}`));
  notes.python('-m', 'sphinx', '--quiet', '--fail-on-warning', '.', '_build');
  const site = await notes.serve('_build');
  for (const path of ['index.html', 'week3/lru.html']) {
    await page.goto(site + path);
    await expectBothForms(page);
  }
});

test('Jupyter Notebook', async ({ page, notes }) => {
  await notes.shareFor('Jupyter or marimo');
  ['hindsight.js', 'hindsight-widget.mjs', 'hindsight_widget.py'].forEach((file) => notes.copy(file));
  const sources = [
    '%%html\n<script src="hindsight.js"></script>\n<hindsight-paging compact></hindsight-paging>',
    await snippet(page, 'Widget snippet'),
    'game = _\nprint(game.link, game.score["alg"])\ngame.link = "exercise?problem=ski"',
  ];
  const cells = sources.map((source, id) => ({
    id: `c${id}`,
    cell_type: 'code',
    source,
    metadata: {},
    outputs: [],
    execution_count: null,
  }));
  const kernelspec = { name: 'python3', display_name: 'Python 3', language: 'python' };
  notes.write(
    'notes.ipynb',
    JSON.stringify({ nbformat: 4, nbformat_minor: 5, metadata: { kernelspec }, cells }),
  );
  const token = crypto.randomUUID();
  const site = await notes.start((port) => [
    '-m',
    'notebook',
    '--no-browser',
    '--allow-root',
    '--ip=127.0.0.1',
    `--port=${port}`,
    `--IdentityProvider.token=${token}`,
  ]);
  await page.setViewportSize({ width: 1280, height: 2000 });
  await page.goto(`${site}notebooks/notes.ipynb?token=${token}`);
  await page.locator('.jp-Notebook-ExecutionIndicator[data-status=idle]').waitFor();
  const cell = (index) => page.locator('.jp-CodeCell').nth(index);
  const execute = async (index) => {
    await cell(index).locator('.cm-content').click();
    await page.keyboard.press('Control+Enter');
  };

  await execute(0);
  await cell(0).locator('[data-move=A]').click();
  await cell(0).getByLabel('Another page').click();
  await page.keyboard.type('x');
  await expect(cell(0).getByLabel('Another page')).toHaveValue('x');
  await cell(0).locator('[data-move=B]').click();
  await page.keyboard.type('dda');
  await expect(cell(0).locator('[data-score=opt]')).toHaveText('3');
  await expect(page.locator('.jp-Cell')).toHaveCount(3);

  await execute(1);
  await expectPlayable(cell(1));
  await execute(2);
  await expect(cell(2).locator('.jp-OutputArea-output')).toContainText('paging?v=1&moves=A,B,C,D,A&end 5');
  await expect(cell(1).locator('.quiz')).toBeVisible();
});

test('marimo', async ({ page, notes }) => {
  await notes.shareFor('Jupyter or marimo');
  ['hindsight-widget.mjs', 'hindsight_widget.py'].forEach((file) => notes.copy(file));
  const body = (await snippet(page, 'Widget snippet')).replace(/^/gm, '    ');
  notes.write(
    'notes.py',
    `import marimo\n\napp = marimo.App()\n\n\n@app.cell\ndef _():\n${body}\n    return\n\n\nif __name__ == "__main__":\n    app.run()\n`,
  );
  await page.goto(
    await notes.start((port) => [
      '-m',
      'marimo',
      'run',
      'notes.py',
      '--headless',
      '--host',
      '127.0.0.1',
      '--port',
      port,
    ]),
  );
  await expectPlayable(page);
});

// A MyST theme is a download from outside the registries, so the page here is the theme's renderer alone.
test('MyST', async ({ page, notes }) => {
  await notes.shareFor('MyST or Jupyter Book 2');
  notes.copy('hindsight-widget.mjs');
  notes.write('index.md', `# Paging\n\n${await snippet(page, 'Widget snippet')}\n`);
  notes.write(
    'theme/template.yml',
    'jtex: v1\ntitle: None\nkind: site\nbuild: { install: node --version, start: node --version }\nfiles: [template.yml]\n',
  );
  notes.write(
    'myst.yml',
    'version: 1\nproject: { toc: [{ file: index.md }] }\nsite: { template: ./theme }\n',
  );
  notes.python('-c', 'from mystmd_py.main import main; main()', 'build', '--site');
  const { mdast } = JSON.parse(readFileSync(notes.path('_build/site/content/index.json'), 'utf8'));
  const within = (node) => [node, ...(node.children ?? []).flatMap(within)];
  const node = within(mdast).find(({ type }) => type === 'anywidget');
  const site = await notes.serve('_build/site/public');
  const contents = `import { createElement } from 'react';
    import { createRoot } from 'react-dom/client';
    import { ANY_RENDERERS } from '@myst-theme/anywidget';
    const node = ${JSON.stringify({ ...node, esm: new URL(node.esm, site) })};
    createRoot(document.querySelector('main')).render(createElement(ANY_RENDERERS.anywidget, { node }));`;
  buildSync({
    stdin: { contents, resolveDir: NOTES_TOOLS },
    bundle: true,
    outfile: notes.path('_build/site/public/theme.js'),
  });
  notes.write(
    '_build/site/public/index.html',
    '<!doctype html><main></main><script src="theme.js"></script>',
  );
  await page.goto(site);
  await expectPlayable(page);
});
