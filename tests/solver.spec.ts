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
  expect(paging.ratio({ policy: 'arc', k: 5, budget: 500 })).toMatchObject({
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

test('the module solves random marking, lists and servers, and gives the potential', async () => {
  const { paging, list, servers } = await loadModule();
  const found = [
    paging.ratio({ policy: 'random-mark', k: 3, pages: 4 }),
    paging.ratio({ policy: 'random-mark', k: 3 }),
    paging.ratio({ policy: 'lfu-ever', k: 3 }),
    list.ratio({ strategy: 'mtf', items: 6 }),
    list.ratio({ strategy: 'transpose', items: ['x', 'y', 'z'], costs: 'partial' }),
    servers.ratio({ strategy: 'double-coverage', k: 3, points: [0, 1, 2, 3, 4, 5, 6] }),
    servers.ratio({ strategy: 'greedy', k: 2, points: 3 }),
  ];
  expect(found.map(({ ratio, exact }) => exact && ratio).join(' ')).toBe(
    '11/6 8/3 unbounded 12/7 4 3 unbounded',
  );

  const { ratio, start, steps } = paging.potential({ policy: 'lru', k: 3, requests: [4, 1, 2, 3] });
  expect([ratio, start]).toEqual(['3', 0]);
  expect(steps.slice(0, 3)).toMatchObject([2, 1, 0].map((potential) => ({ alg: 1, potential })));
  expect(() => paging.potential({ policy: 'lifo', k: 3, requests: [4] })).toThrow('no bound');
  expect(() => paging.ratio({ policy: 'lru', k: 3, pages: 3 })).toThrow('at least k + 1 = 4');
  expect(() => list.ratio({ strategy: 'bit', items: 3 })).toThrow('remembers more');
});

test('the savings follow the user’s own moves, beside the graph', async ({ page, open }) => {
  await open('list?items=A+B+C&panel=solver');
  await page.getByRole('button', { name: 'Find the worst case' }).click();
  await expect(page.getByText('on 3 items is exactly 3/2')).toBeVisible();
  await expect(page.locator('.states circle')).toHaveCount(6);
  await page.getByText('Play', { exact: true }).click();
  await page.locator('[data-move="C"]').click();
  await expect(page.getByText('At C: 0 saved + 3/2 × 3 from OPT ≥ 3 for the strategy')).toBeVisible();
  await expectAccessible(page);
});

test('a long loop shows as a pattern and a renaming', async ({ page, open }) => {
  await open('paging?policy=clock-clear&k=4&panel=solver');
  await page.getByRole('button', { name: 'Find the worst case' }).click();
  await expect(page.getByText('of 6 in a round')).toBeVisible();
  await expect(page.locator('.witness .renamed')).toHaveCount(5);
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
  await expect(page.getByText('Random is randomized')).toBeVisible();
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
