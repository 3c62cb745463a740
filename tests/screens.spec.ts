import { expect, expectAccessible, test } from './support/fixtures.ts';
import { SCREENS } from './support/screens.ts';

const routeOf = (fragment) => fragment.split(/[?/]/)[0];

test('these tests know every screen that the menus link to', async ({ page, open }) => {
  await open();
  await expect(page.getByRole('link', { name: 'Games' })).toBeVisible();
  const linked = await page.locator('nav a').evaluateAll((links) => links.map((link) => link.hash.slice(1)));
  expect(linked.length).toBeGreaterThan(7);
  expect(SCREENS.map(routeOf)).toEqual(expect.arrayContaining(linked));
});

test('an unknown screen and a bad link are explained over a game that works', async ({ page, open }) => {
  for (const [fragment, cause] of [
    ['pagi', 'no such screen'],
    ['paging?v=1&k=4&moves=A,B', 'cut off'],
    ['paging?v=1&k=0&end', 'Frames k must be'],
  ]) {
    await open(fragment);
    await expect(page.getByRole('alert')).toContainText(cause);
    await page.getByRole('button', { name: 'Request A' }).click();
    await expect(page.getByRole('alert')).toHaveCount(0);
  }
});

for (const fragment of SCREENS) {
  test(`${fragment} passes axe, light on a laptop and dark on a phone, and fits both`, async ({
    page,
    open,
  }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await open(fragment);
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
    for (const [colorScheme, width] of [
      ['light', 1280],
      ['dark', 375],
    ]) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 667 });
      await expectAccessible(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    }
  });

  test(`${fragment} takes random clicks and keys without an error`, async ({ page, open }) => {
    await open(fragment);
    const { controlsUsed, complaints } = await page.evaluate(monkey, {
      seed: Number(process.env.MONKEY_SEED ?? 1),
      turns: Number(process.env.MONKEY_TURNS ?? 60),
    });
    expect(complaints).toEqual([]);
    expect(controlsUsed).toBeGreaterThan(3);
  });
}

/** Runs in the page, since a round trip for each action would allow few of them. */
async function monkey({ seed, turns }) {
  const random = (count) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * count);
  const pick = (items) => items[random(items.length)];
  const everything = (root) =>
    [...root.querySelectorAll('*')].flatMap((element) =>
      element.shadowRoot ? [element, ...everything(element.shadowRoot)] : [element],
    );
  const keys = [
    ...'abcd1234rgz? ',
    'ArrowLeft',
    'ArrowRight',
    'Home',
    'End',
    'Backspace',
    'Escape',
    'Enter',
    'PageDown',
  ];
  const texts = [
    '',
    '0',
    '1',
    '2',
    '5',
    '12',
    '-3',
    '2,5',
    '$50',
    '1e9',
    '99999999999',
    'x',
    '<b>',
    '1 2 3 1 4',
    'A B',
    '…',
  ];
  const fire = (element, ...types) =>
    types.forEach((type) => element.dispatchEvent(new Event(type, { bubbles: true, composed: true })));
  const press = (element, key) =>
    element.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, composed: true }));
  window.print = () => {};
  const complaints = new Set();
  const used = new Set();
  for (let turn = 0; turn < turns; turn++) {
    const controls = everything(document).filter(
      (element) =>
        element.matches('button, select, input:not([type=file]), textarea, summary, td') &&
        element.checkVisibility(),
    );
    const control = pick(controls.filter((element) => !element.matches('td') || random(40) === 0));
    if (!control || random(5) === 0) press(control ?? document.body, pick(keys));
    else if (control.matches('select')) {
      control.selectedIndex = random(control.length);
      fire(control, 'input', 'change');
    } else if (control.matches('[type=range]')) {
      control.value = Number(control.min) + ((control.max - control.min) * random(11)) / 10;
      fire(control, 'input', 'change');
    } else if (control.matches('input:not([type=checkbox], [type=radio]), textarea')) {
      control.value = pick(texts);
      fire(control, 'input', 'change');
      press(control, 'Enter');
    } else control.click();
    used.add(control);
    await new Promise(requestAnimationFrame);
    for (const element of everything(document)) {
      const text = element.shadowRoot?.textContent ?? '';
      const complaint =
        /.{0,40}(NaN|undefined|Infinity|\[object|unreachable|RuntimeError|out of bounds).{0,40}/.exec(text);
      if (complaint) complaints.add(`${complaint[0]} at ${location.hash.slice(0, 300)}`);
    }
  }
  return { controlsUsed: used.size, complaints: [...complaints].slice(0, 3) };
}
