import { readText } from '../scripts/lib/text.ts';
import { expect, expectAccessible, expectScore } from './support/fixtures.ts';
import { SCRIPT, test } from './support/host.ts';

const PROBLEMS = ['paging', 'mouse', 'ski', 'elevator', 'cow', 'knapsack'];
const TEXTBOOK = 'requests="1 2 3 2 4 3 4 1 2 3 4"';
const HOSTILE = `<style>
  html { font-size: 62.5% }
  * { color: red !important; font: italic 900 40px/3 cursive !important; letter-spacing: 5px !important;
      text-transform: uppercase !important; direction: rtl !important; white-space: pre !important;
      text-align: right !important; text-indent: 3em !important; text-decoration: underline !important;
      box-sizing: content-box !important }
  button, table, canvas, p, .tile, .game { display: none !important }
</style>`;

const set = (widget, name, value) =>
  widget.evaluate((element, pair) => element.setAttribute(...pair), [name, value]);

test('twenty widgets share one wasm instance, start in view, and fit a phone', async ({ page, host }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await page.addInitScript(() => {
    const instantiate = WebAssembly.instantiate;
    window.instances = 0;
    WebAssembly.instantiate = (...given) => (window.instances++, instantiate(...given));
  });
  const tags = Array.from({ length: 20 }, (_, index) => `hindsight-${PROBLEMS[index % PROBLEMS.length]}`);
  await host.show(
    SCRIPT +
      tags.map((tag) => `<div style="display:flex"><${tag} class="w"></${tag}></div>`).join('') +
      SCRIPT,
  );
  const widgets = page.locator('.w');
  await expect(widgets.first().locator('.game')).toBeVisible();
  expect(await page.locator('.game').count()).toBeLessThan(4);
  for (const index of [1, 2, 3, 4, 5, 19]) {
    await widgets.nth(index).scrollIntoViewIfNeeded();
    await expect(widgets.nth(index).locator('.game')).toHaveAttribute(
      'data-problem',
      PROBLEMS[index % PROBLEMS.length],
    );
    expect((await widgets.nth(index).boundingBox()).width).toBe(359);
  }
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(await page.evaluate(() => [window.instances, document.documentElement.scrollWidth])).toEqual([
    1, 375,
  ]);

  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await expect(page.locator('.game')).toHaveCount(20);
});

test('a widget looks the same on a hostile page, and follows its theme', async ({ page, host }) => {
  await host.show(
    `${SCRIPT}<div style="position:absolute;top:0;left:0;width:700px"><hindsight-paging ${TEXTBOOK}></hindsight-paging></div>`,
  );
  const frame = page.locator('[part=frame]');
  await expectScore(page, 8, 5, 1.6);
  // Every property of every element, and the size of each.
  const look = () =>
    frame.evaluate((root) =>
      [root, ...root.querySelectorAll('.headline *, .score *, .scene *, th, select, button')].map(
        (element) => {
          const style = getComputedStyle(element);
          return [...style].map((name) => `${name}:${style.getPropertyValue(name)}`).join(';');
        },
      ),
    );
  const calm = await look();
  await page.evaluate((css) => document.head.insertAdjacentHTML('beforeend', css), HOSTILE);
  expect(await look()).toEqual(calm);
  await page.evaluate(() => document.querySelector('style').remove());

  await page.emulateMedia({ colorScheme: 'dark' });
  await page.addStyleTag({ content: '.night body { background: #111 }' });
  await expect(frame).toHaveCSS('color-scheme', 'light');
  await page.evaluate(() => document.documentElement.classList.add('night'));
  await expect(frame).toHaveCSS('color-scheme', 'dark');
  await set(page.locator('hindsight-paging'), 'theme', 'Light');
  await expect(frame).toHaveCSS('color-scheme', 'light');
  await page.addStyleTag({ content: 'body { --hindsight-alg: rgb(1, 2, 3) }' });
  await expect(page.locator('[data-score=alg]')).toHaveCSS('color', 'rgb(1, 2, 3)');
});

test('attributes are live, and the host keeps its keys and address', async ({ page, host }) => {
  await host.show(`<script>
      heard = []; keys = [];
      for (const name of ['ready', 'change', 'error']) addEventListener('hindsight-' + name, () => heard.push(name));
      addEventListener('keydown', (event) => keys.push(event.key));
    </script>${SCRIPT}<main><h1>Notes</h1><hindsight-paging POLICY="Fifo" k="0" id="one" data-note="x"></hindsight-paging></main>`);
  const [widget, alert] = [page.locator('#one'), page.getByRole('alert')];
  const [address, stops] = [page.url(), await page.evaluate(() => history.length)];
  await expect(alert).toContainText(/Attribute “k”.*from 1 to 64/);
  await set(widget, 'k', '2');
  await expectScore(page, 0, 0, '–');
  await expect(alert).toHaveCount(0);

  await page.keyboard.press('a');
  await widget.locator('[data-move=A]').click();
  await page.keyboard.type('bac');
  await widget.getByLabel('Another page').pressSequentially('A');
  await page.keyboard.press('Enter');
  await page.keyboard.press('PageDown');
  await expectScore(page, 4, 3, 1.33);
  expect(await page.evaluate(() => window.keys.filter((key) => key !== 'Shift'))).toEqual(['a', 'PageDown']);

  await set(widget, 'policy', 'LRU');
  await expectScore(page, 3, 3, 1);
  await set(widget, 'policy', 'lur');
  await expect(alert).toContainText('There is no policy “lur”');
  await widget.evaluate((element) => element.removeAttribute('policy'));
  await set(widget, 'frames', '4');
  await expect(alert).toContainText('no attribute “frames”');
  await expectScore(page, 3, 3, 1);
  await widget.evaluate((element) => element.removeAttribute('frames'));
  await expectAccessible(page);

  await set(widget, 'compact', '');
  await expect(widget.getByLabel('Policy')).toHaveCount(0);
  await set(widget, 'scenario', 'ski?v=1&end');
  await expect(alert).toContainText('needs <hindsight-ski>');
  await set(widget, 'scenario', 'https://example.org/#paging?v=1&k=9&moves=A,B,C,A&end');
  await expectScore(page, 4, 3, 1.33);
  await set(widget, 'step', '1');
  await expectScore(page, 1, 1, 1);
  expect([page.url(), await page.evaluate(() => history.length)]).toEqual([address, stops]);
  expect(await page.evaluate(() => window.heard.slice(0, 3))).toEqual(['error', 'ready', 'change']);
});

test('a host that takes keys in the capture phase, as Jupyter does, is told to leave ours alone', async ({
  page,
  host,
}) => {
  await host.show(`<script>
      taken = [];
      document.addEventListener('keydown', (event) => event.target.closest('[data-lm-suppress-shortcuts]') || taken.push(event.key), true);
    </script>${SCRIPT}<hindsight-paging></hindsight-paging>`);
  await page.keyboard.press('y');
  await page.locator('[data-move=A]').click();
  await page.getByLabel('Another page').press('x');
  expect(await page.evaluate(() => window.taken)).toEqual(['y']);
});

test('the anywidget module plays any link, and keeps its model in step', async ({ page, host }) => {
  await host.show(`<div id="cell"></div><script type="module">
      import widget from './tools/hindsight/hindsight-widget.mjs';
      const [values, events] = [{ link: 'paging?k=2' }, new EventTarget()];
      window.model = {
        get: (name) => values[name],
        set: (name, value) => ((values[name] = value), events.dispatchEvent(new Event('change:' + name))),
        on: (name, listener) => events.addEventListener(name, listener),
        off: (name, listener) => events.removeEventListener(name, listener),
        save_changes: () => (window.saved = { ...values }),
      };
      window.remove = await widget.render({ model, el: cell });
    </script>`);
  await page.locator('[data-move=A]').click();
  await page.keyboard.type('bca');
  await expectScore(page, 4, 3, 1.33);
  expect(await page.evaluate(() => window.saved)).toEqual({
    link: 'paging?v=1&k=2&moves=A,B,C,A&end',
    score: { alg: 4, opt: 3, ratio: 4 / 3 },
  });
  await page.evaluate(() => window.model.set('link', 'exercise?problem=ski'));
  await expect(page.locator('.quiz')).toBeVisible();
  await page.evaluate(() => window.model.set('link', 'ski?rent=x'));
  await expect(page.getByRole('alert')).toContainText('Rent');
  await page.evaluate(() => window.remove());
  await expect(page.locator('#cell')).toBeEmpty();
});

test('the Content Security Policy in the docs is enough for the solver, and bound="hidden" holds', async ({
  page,
  host,
}) => {
  const [, policy] = /Content-Security-Policy: (.+)/.exec(readText('docs/embedding.md'));
  await host.show(`<script>document.head.append(Object.assign(document.createElement('meta'), { httpEquiv: 'Content-Security-Policy', content: "${policy}" }))</script>
    ${SCRIPT}<hindsight-paging id="solver" panel="solver"></hindsight-paging><hindsight-paging id="quiet" bound="hidden" ${TEXTBOOK}></hindsight-paging>`);
  await page.getByRole('button', { name: 'Find the worst case' }).click();
  await expect(page.locator('#solver .below')).toContainText('is exactly 3');
  await page.locator('#quiet').scrollIntoViewIfNeeded();
  await expectScore(page.locator('#quiet'), 8, 5, 1.6);
  await expect(page.locator('#quiet .game')).not.toContainText(/bound|Proof/i);
  await expect(page.getByRole('alert')).toHaveCount(0);
});
