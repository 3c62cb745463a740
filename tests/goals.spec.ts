// A newcomer's first screen, and each game from its goal to its verdict.
import { readFileSync } from 'node:fs';
import { expect, expectAccessible, loadModule, test } from './support/fixtures.ts';

test.use({ isNewcomer: true, contextOptions: { reducedMotion: 'reduce' } });

const h = await loadModule();
const CONTROLS = 'a[href], button, input, select, textarea, summary';
const closer = (page) => page.getByRole('button', { name: 'Look closer' });

/** Asks for a hint and takes it, as a stuck player would. */
async function takeHint(page) {
  await page.getByRole('button', { name: 'Hint' }).click();
  await page.locator('.hinted, .follow').click();
}

async function expectOnScreen(locator, page) {
  const { y, height } = await locator.boundingBox();
  expect(await page.evaluate(() => scrollY)).toBe(0);
  expect(y + height, await locator.innerText()).toBeLessThanOrEqual(page.viewportSize().height);
}

for (const { name, title } of h.games()) {
  test(`${name}: a calm first screen, hints that reach the goal, and a verdict that leads on`, async ({
    page,
    open,
  }) => {
    await open('games');
    await page.getByRole('link', { name: title }).click();
    await expect(page.locator('.goal')).toContainText(h.game(name).board.goal.text);
    await expect(page.locator('.introduction')).toContainText('with hindsight');
    expect(await page.locator(CONTROLS).filter({ visible: true }).count()).toBeLessThanOrEqual(20);
    await expectOnScreen(closer(page), page);
    await expectAccessible(page);

    const game = h.game(name);
    while (!game.board.goal.reached) {
      game.act({ move: game.hint().move });
      await takeHint(page);
    }
    await expect(page.locator('.goal')).toContainText(game.board.goal.verdict);
    await expectOnScreen(page.locator('.goal'), page);
    const area = async (part) =>
      page
        .locator(part)
        .boundingBox()
        .then(({ width, height }) => width * height);
    for (const other of ['.charts', '.goal', '.moves'])
      expect(await area('.scene')).toBeGreaterThan(await area(other));

    await page.getByRole('button', { name: 'Why?' }).click();
    await expect(page.locator('.reasons')).toBeInViewport();
    await expect(page.locator('.reasons')).toContainText(game.board.goal.proof[0].figures);
    await expect(page.getByText(game.board.goal.proof[0].claim).filter({ visible: true })).toHaveCount(1);
    await expectAccessible(page);
    await page.setViewportSize({ width: 375, height: 667 });
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    await page.getByRole('button', { name: `Next opponent: ${game.board.goal.next}` }).click();
    await expect(page.locator('.goal')).toContainText(game.act({ command: 'next-opponent' }).goal.text);
    await expect(closer(page)).toHaveAttribute('aria-expanded', 'false');
  });
}

test('on a phone, what a move does is in view against every opponent, and in swapped roles', async ({
  page,
  open,
}) => {
  test.slow();
  await page.setViewportSize({ width: 375, height: 667 });
  const links = h.games().flatMap(({ name }) => {
    const { fields, swappedMode } = h.game(name).board;
    const opponents = fields[0].control.items.map(({ value }) => `${name}?${fields[0].name}=${value}`);
    return [...opponents, `${name}?mode=${swappedMode}`];
  });
  for (const link of links) {
    await open(link);
    const game = h.game(link);
    await expect(page.locator('.sentence')).toHaveText(game.board.sentence);
    for (let move = 0; move < 4 && game.board.choices.length > move; move++) {
      const { value } = game.board.choices[game.board.choices[0].tile ? move : 0];
      await page.locator(`[data-move="${value}"]`).click();
      await expect(page.locator('.sentence')).toHaveText(game.act({ move: value }).sentence);
    }
    for (const part of ['.scene', '.score', '.sentence']) await expectOnScreen(page.locator(part), page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), link).toBe(375);
  }
  for (const name of ['Games', 'Learn', 'Challenges'])
    await expect(page.getByRole('link', { name, exact: true })).toBeInViewport({ ratio: 1 });
  await expectAccessible(page);
});

test('“Look closer” is remembered, and is open in Watch and for a link that names a panel', async ({
  page,
  open,
}) => {
  for (const [link, isOpen] of [
    ['paging', false],
    ['ski?days=3', true],
    ['cow?panel=legs', true],
    ['mouse', false],
  ]) {
    await open(link);
    await expect(closer(page)).toHaveAttribute('aria-expanded', String(isOpen));
  }
  await expect(page.getByRole('table')).toHaveCount(0);
  await closer(page).click();
  expect(await page.evaluate(() => JSON.parse(localStorage['hindsight.layout']))).toEqual(
    JSON.parse(readFileSync('tests/frozen/layout-v1.json', 'utf8')),
  );
  await page.reload();
  await expect(page.getByRole('table')).toBeVisible();
  await closer(page).click();
  await page.reload();
  await expect(closer(page)).toHaveAttribute('aria-expanded', 'false');
});

test('a game with one chart leaves no gap for a second', async ({ page, open }) => {
  await page.setViewportSize({ width: 700, height: 900 });
  await open('paging?mode=evict');
  await closer(page).click();
  const box = page.locator('.instruments .charts');
  await expect(box.locator('hindsight-chart')).toHaveCount(0);
  await expect(box).toHaveCSS('height', '0px');
});

test('the requests stay in view with roles swapped, and a term tells its meaning', async ({ page, open }) => {
  await open('paging?mode=evict&requests=A+B+C+A+D+B');
  await expect(
    page.getByRole('img', { name: 'So far: A (You paid), B (You paid), C (You paid), A' }),
  ).toBeVisible();
  await page.getByRole('button', { name: 'OPT', exact: true }).click();
  await expect(page.getByText('OPT is the optimum')).toBeVisible();
});

test('a ratio above its bound is shown with the α that allows it', async ({ page, open }) => {
  await open('mouse');
  for (const spot of '12341234') await page.keyboard.press(spot);
  await expect(page.locator('.score .ratio')).toContainText('4 bound 3 in the long run');
  await expect(page.locator('.note')).toContainText('α = 3, and 8 ≤ 3 × 2 + 3');
  await expect(page.locator('.legend')).toContainText('3 × OPT + 3');
});

test('on a phone, a verdict brings itself and its buttons into view', async ({ page, open }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await open('paging');
  await page.keyboard.type('abcdabcdabcd');
  await expect(page.getByRole('button', { name: 'Next opponent: LIFO' })).toBeInViewport({ ratio: 1 });
  await expect(page.locator('.score')).toBeInViewport({ ratio: 1 });
});
