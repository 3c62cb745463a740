import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { lessons } from '../scripts/lib/lessons.ts';
import { expect, expectAccessible, test } from './support/fixtures.ts';
import { press, solve } from './support/path.ts';

const LESSONS = lessons();
const PHONE = { width: 375, height: 667 };

const heading = (page: Page, name: string) => page.getByRole('heading', { name });
const answer = (page: Page, label: string) => page.locator('.answers').getByRole('button', { name: label });
const stored = (page: Page) => page.evaluate(() => localStorage.getItem('hindsight.path'));
const frozen = (version: number): string =>
  readFileSync(`tests/frozen/path-progress-v${version}.json`, 'utf8');

function startWith(page: Page, saved: string): Promise<unknown> {
  return page.addInitScript((text) => (localStorage['hindsight.path'] ??= text), saved);
}

/** On the screen, and clear of the buttons at its foot. */
async function expectInView(page: Page, selector: string, where: string): Promise<void> {
  const overhang = async (): Promise<number> => {
    const [box, foot] = await Promise.all(
      [selector, '.onward'].map((one) => page.locator(one).boundingBox()),
    );
    return Math.max(-box.y, box.y + box.height - foot.y, box.x + box.width - PHONE.width);
  };
  await expect.poll(overhang, { message: `${selector} in ${where}`, timeout: 3000 }).toBeLessThan(1);
}

test('the whole path can be solved on a phone, with each result in view, and has an ending', async ({
  page,
  open,
}) => {
  test.setTimeout(400_000);
  await page.setViewportSize(PHONE);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await open('path');
  await page.getByRole('link', { name: 'Start' }).click();
  for (const { name, steps } of LESSONS) {
    await expect(page).toHaveURL(new RegExp(`#path/${name}$`));
    for (const step of steps) {
      await expect(page.locator('.step h2')).toHaveText(step.title);
      await solve(page, step, (result) => expectInView(page, result, `${name}/${step.name}`));
      await press(page, 'Continue');
    }
    await expect(heading(page, 'Chapter solved')).toBeVisible();
    await page.getByRole('link', { name: /^(Next|Finish)/ }).click();
  }
  await page.reload();
  await expect(heading(page, 'You have finished the path')).toBeVisible();
  await expect(page.locator('.known li')).toHaveCount(18);
  await expectAccessible(page);
});

test('the chapters keep their released names', () => {
  expect(
    LESSONS.map(({ name }) => name)
      .filter((name) => name !== 'yao')
      .join(' '),
  ).toBe(
    'rent-or-buy ratio no-better coins elevator paging breaking phases lower-bound cat-and-mouse random-marking help in-practice list-update servers scheduling matching',
  );
});

test('a wrong answer is explained, gives nothing away, and gets another try', async ({ page, open }) => {
  await open('path/ratio');
  await answer(page, '300').click();
  await expect(page.locator('.reaction')).toContainText('Not quite. That is the difference.');
  await page.reload();
  await expect(page.locator('.answers .wrong')).toHaveCount(1);
  await expect(page.locator('.answers .right')).toHaveCount(0);
  await expect(page.getByRole('button', { name: 'Continue' })).toBeDisabled();
  await answer(page, '2').click();
  await press(page, 'Continue');
  await expect(heading(page, 'Change sides')).toBeFocused();
});

test('a chapter with a skipped step is not solved until that step is done', async ({ page, open }) => {
  const [first, ...rest] = LESSONS[2].steps;
  await open('path/no-better');
  await press(page, 'Skip this step');
  for (const step of rest) {
    await solve(page, step);
    if (step.picture) await expect(page.getByText('Drawn on a sample game.')).toBeVisible();
    await press(page, 'Continue');
  }
  await expect(page.getByText('You skipped one step')).toBeVisible();
  await expect(page.getByRole('link', { name: 'Skip to: Coins help' })).toBeVisible();
  await open('path/end');
  await expect(page.getByText('0 of 18 chapters solved')).toBeVisible();
  await page.getByRole('link', { name: 'No rule does better' }).click();
  await press(page, first.title);
  await solve(page, first);
  await page.getByRole('link', { name: 'All chapters' }).click();
  await expect(page.getByText('1 of 18 chapters solved')).toBeVisible();
});

test('a missed task can be tried again, by keyboard, and survives a reload', async ({ page, open }) => {
  await open('path/ratio');
  await press(page, 'Skip this step');
  for (const key of 'gge') await page.keyboard.press(key);
  await expect(page.getByText('cannot be done from here')).toBeVisible();
  await press(page, 'Try again');
  await page.keyboard.press('g');
  await page.reload();
  await expect(page.locator('[data-score=ratio]')).toHaveText('10');
  await page.keyboard.press('e');
  await expect(page.locator('.task')).toContainText('Done');
});

test('a task that is out of reach says so before the game ends', async ({ page, open }) => {
  await open('path/cat-and-mouse');
  await press(page, /A mouse with a coin/);
  for (const key of '123') await page.keyboard.press(key);
  await expect(page.locator('.help')).toHaveText('');
  await page.keyboard.press('4');
  await expect(page.locator('.help')).toContainText('cannot be done from here');
  await press(page, 'Undo');
  await expect(page.locator('.help')).toHaveText('');
});

test('a reader who is stuck gets a hint, and is then shown', async ({ page, open }) => {
  await open('path/breaking');
  await press(page, 'Skip this step');
  await page.locator('[data-move=A]').click();
  await press(page, 'Hint');
  await expect(page.locator('.help')).toContainText('OPT can keep both');
  await press(page, 'Show me');
  await expect(page.locator('.after')).toContainText('6 faults against 1');
});

test('a run opens at its start, and runs to its end', async ({ page, open }) => {
  await open('path/paging');
  await press(page, /LRU against OPT/);
  await expect(page.locator('[data-score=alg]')).toHaveText('0');
  await press(page, 'Run');
  await expect(page.locator('.after')).toContainText('LRU had 7 faults, and OPT 3');
});

test("fewer frames for LRU do not shrink OPT's cache behind the reader's back", async ({ page, open }) => {
  await open('path/help');
  await press(page, /A bigger cache/);
  const frames = page.locator('hindsight-game input');
  await frames.fill('1');
  await frames.press('Enter');
  await expect(frames).toHaveValue('3');
  await frames.fill('4');
  await frames.press('Enter');
  await expect(page.locator('[data-score=ratio]')).toHaveText('2');
});

test('a term opens its meaning', async ({ page, open }) => {
  await open('path/rent-or-buy');
  await press(page, 'OPT');
  const meaning = page.getByText('The player who knows the whole future');
  await expect(meaning).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('Escape');
  await expect(meaning).toBeHidden();
});

for (const [colorScheme, viewport] of [
  ['light', { width: 1280, height: 720 }],
  ['dark', PHONE],
] as const) {
  test(`each kind of screen is accessible, in ${colorScheme}`, async ({ page, open }) => {
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await open('path/random-marking');
    await answer(page, '1/4').click();
    for (const { name: chapter, steps } of LESSONS.slice(10, 12)) {
      await open(`path/${chapter}`);
      for (const step of steps.filter(({ name }) =>
        ['first-guess', 'attack', 'sum', 'yao', 'long-run'].includes(name),
      )) {
        await press(page, new RegExp(`: ${step.title}`));
        await solve(page, step);
        await expectAccessible(page);
      }
    }
    await press(page, 'Continue');
    await expectAccessible(page);
  });
}

test('a path finished in version 1 has all of its first part solved', async ({ page, open }) => {
  const right = [1, 2, 1, 0, 1, 2, 2, 1, 2, 1, 1, 1, 0];
  const released = LESSONS.filter(({ name }) => name !== 'yao').slice(0, right.length);
  const answers = Object.fromEntries(released.map(({ name }, index) => [name, right[index]]));
  await page.addInitScript(
    (text) => (localStorage['hindsight.path'] ??= text),
    JSON.stringify({ version: 1, answers }),
  );
  await open('path/end');
  await expect(heading(page, 'You have finished Part 1')).toBeVisible();
  await expect(page.getByText('14 of 18 chapters solved')).toBeVisible();
});

test('progress of version 1 opens: a right answer is a solved chapter, and a wrong one is kept', async ({
  page,
  open,
}) => {
  await startWith(page, frozen(1));
  await open('path');
  await expect(page.getByRole('link', { name: 'Rent or buy' })).toContainText('Solved');
  await expect(page.getByRole('link', { name: 'Paging and OPT' })).toContainText('Begun');
  await page.getByRole('link', { name: 'Continue: What a competitive ratio is' }).click();
  await answer(page, '2').click();
  expect(JSON.parse(await stored(page))).toMatchObject({
    version: 2,
    chapters: { 'rent-or-buy': { isSolved: true }, paging: { firstAnswer: 0 } },
  });
});

test("progress of version 2 opens in mid-proof, on the reader's game, and can be forgotten", async ({
  page,
  open,
}) => {
  await startWith(page, frozen(2));
  await open('path/no-better');
  await expect(page.locator('.proof li')).toHaveText([
    /you bought on day 3, and were held to 4\./,
    /Buy earlier/,
  ]);
  await expect(page.locator('figure tr:last-child .lit')).toHaveText(['3', '4', '5', '6', '7', '8', '9']);
  await open('path');
  await page.getByText('Forget my progress').click();
  await press(page, 'Yes, forget all of it');
  await expect(page.getByRole('link', { name: 'Start' })).toBeVisible();
});

test('what a newer release stored is left alone', async ({ page, open }) => {
  await startWith(page, '{"version":3}');
  await open('path/ratio');
  await answer(page, '2').click();
  await expect(page.getByText('not saving progress')).toBeVisible();
  expect(await stored(page)).toBe('{"version":3}');
});

test('blocked storage breaks nothing', async ({ page, open }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    }),
  );
  await open('path/ratio');
  await answer(page, '2').click();
  await expect(page.getByText('not saving progress')).toBeVisible();
  await page.getByRole('link', { name: 'All chapters' }).click();
  await expect(page.getByText('1 of 7 steps')).toBeVisible();
});

test("every address in the lecturer's guide opens", async ({ page, open }) => {
  await open('guide');
  const links = await page
    .locator('hindsight-guide a')
    .evaluateAll((all) => all.map((link) => link.hash.slice(1)));
  expect(links.length).toBeGreaterThan(6);
  for (const link of links) {
    await open(link);
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
    await expect(page.getByRole('alert')).toHaveCount(0);
  }
});
