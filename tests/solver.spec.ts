import { readFileSync } from 'node:fs';
import { expect, expectAccessible, expectScore, FROM_DISK, loadModule, test } from './support/fixtures.ts';

test('the module gives ratios and pars that replay, and refuses clearly', async () => {
  const { paging } = await loadModule();
  const cases = [
    [{ policy: 'lru', k: 3, h: 2 }, '3/2'],
    [{ policy: 'clock-clear', k: 3 }, '5'],
    [{ policy: 'sieve', k: 3 }, 'unbounded'],
    [{ policy: 'custom', design: 'clock', k: 4 }, '4'],
  ];
  for (const [options, ratio] of cases) {
    const found = paging.ratio(options);
    expect(found).toMatchObject({ ratio, exact: true });
    const tenRounds = [...found.prefix, ...Array(10).fill(found.loop).flat()];
    const cost = (side) =>
      paging.run({ ...side, requests: tenRounds }).faults -
      paging.run({ ...side, requests: found.prefix }).faults;
    const costs = [cost(options), cost({ policy: 'opt', k: options.h ?? options.k })];
    expect(costs).toEqual([10 * found.alg, 10 * found.opt]);
  }
  expect(paging.ratio({ policy: 'lfu-ever', k: 3, budget: 500 })).toMatchObject({
    exact: false,
    note: expect.stringMatching(/lower bound.*not finite/),
  });

  const { lead, requests } = paging.par({ policy: 'lfu', k: 3, pages: 4, turns: 20 });
  const faults = (policy) => paging.run({ policy, k: 3, initial: '1..k', requests }).faults;
  expect([lead, faults('lfu') - faults('opt'), requests.length]).toEqual([17, 17, 20]);

  expect(() => paging.ratio({ policy: 'random', k: 3 })).toThrow('is randomized');
  expect(() => paging.ratio({ policy: 'lru', k: 3, h: 4 })).toThrow('h must be a whole number from 1 to 3');
  expect(() => paging.par({ policy: 'lru', k: 3, pages: 4 })).toThrow('turns is missing');
});

test('a design is solved in a worker from disk, and its witness plays', async ({ page }) => {
  await page.goto(`${FROM_DISK}#paging?policy=custom&panel=solver`);
  await page.getByLabel('Preset').selectOption('clock');
  await page.getByLabel('Starts at').selectOption('0');
  await expect(page.getByLabel('Preset')).toHaveValue('clock-clear');
  await page.getByRole('button', { name: 'Find the worst case' }).click();
  await expect(page.getByText('The ratio of your design with k = 3 is exactly 5.')).toBeVisible();
  await expect(page.locator('.witness .now')).toBeVisible();
  await page.keyboard.press('End');
  await expectScore(page, 63, 15, 4.2);
  await expectAccessible(page);
  await page.reload();
  await expectScore(page, 63, 15, 4.2);
});

test('a long search shows progress and can be cancelled', async ({ page, open }) => {
  await open('paging?policy=s3fifo&k=12&panel=solver');
  await page.getByRole('button', { name: 'Find the worst case' }).click();
  await expect(page.getByText(/states searched/)).toBeVisible();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByRole('button', { name: 'Find the worst case' })).toBeFocused();
  await expect.poll(() => page.workers().length).toBe(0);
  await page.getByLabel('Policy').selectOption('random');
  await expect(page.getByText('only deterministic online policies')).toBeVisible();
});

const PROGRESS = 'hindsight-challenges';
const type = async (page, keys) => {
  await page.locator('[data-move]').first().waitFor();
  for (const key of keys) await page.keyboard.press(key);
};

test('a challenge is reviewed, retried and remembered', async ({ page, open }) => {
  await open('paging');
  const frozen = readFileSync('tests/frozen/challenge-progress-v1.json', 'utf8');
  await page.evaluate(([key, text]) => localStorage.setItem(key, text), [PROGRESS, frozen]);
  await open('challenges');
  await expect(page.getByText('6 of 102 stars')).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Outrun OPT' }).click();
  await type(page, 'dabbcdabc');
  await expect(page.getByText('You first lost ground at move 4')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Retry from move 4' }).click();
  await page.getByRole('button', { name: 'Hint' }).click();
  await expect(page.locator('.hinted')).toHaveText('C');
  await type(page, 'cdabcd');
  await expect(page.locator('.award').getByRole('img', { name: '3 stars' })).toBeVisible();

  // Somebody else's finished game earns nothing.
  await open('challenge?level=lifo&moves=D,C,D,C,D,C,D,C,D,C');
  await page.getByRole('link', { name: 'All challenges' }).click();
  await page.reload();
  await expect(page.getByText('7 of 102 stars')).toBeVisible();
});

for (const [storage, spoil] of Object.entries({
  blocked: () => Object.defineProperty(window, 'localStorage', { get: () => JSON.parse('blocked') }),
  damaged: (key) => localStorage.setItem(key, '{"version":1,"stars":{"lfu":"many","lifo":9}}'),
  newer: (key) => localStorage.setItem(key, '{"version":2}'),
})) {
  test(`stars last for the visit when storage is ${storage}`, async ({ page, open }) => {
    await page.addInitScript(spoil, PROGRESS);
    await open('challenge');
    await type(page, 'dabcdabc');
    await page.getByRole('link', { name: 'All challenges' }).click();
    await expect(page.getByText('3 of 102 stars')).toBeVisible();
    if (storage === 'newer')
      expect(await page.evaluate((key) => localStorage[key], PROGRESS)).toBe('{"version":2}');
  });
}
