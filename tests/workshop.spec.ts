// The screen "Your own policy".
import { readFileSync } from 'node:fs';
import { expect, expectAccessible, expectScore, test } from './support/fixtures.ts';
import { LIFO, linkOf, policy, STAMPED_LRU, STARTERS } from './support/policies.ts';
import { editor, expectCode, run, write } from './support/workshop.ts';

test.use({ isNewcomer: true });

const ratio = (page) => page.locator('[data-ratio]');
const mishap = (page) => page.locator('[data-mishap]');
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const frozen = (name) => readFileSync(`tests/frozen/${name}`, 'utf8');
async function play(page, moves) {
  for (const move of moves) await page.locator(`[data-move="${move}"]`).click();
}

test('a policy is written, broken, mended and solved, and its game goes on throughout', async ({
  page,
  open,
}) => {
  await open('code');
  await expect(ratio(page)).toHaveText('The ratio of your code with k = 3 on 5 pages is exactly 3.');
  await expect(page.locator('[data-standings] tbody tr')).toHaveText([
    /MyPolicy\s+5,851/,
    /LRU\s+4,771/,
    /SIEVE/,
    /OPT\s+3,668/,
  ]);
  await press(page, 'Play against it');
  await play(page, 'ABCAD');
  await expect(page.locator('.own')).toHaveText(/this.queue\s*B\s*C\s*D/);

  await run(page, STARTERS.lru.replace('return oldest;', 'return oldest(;'));
  await expect(mishap(page)).toHaveText('Line 18: This is not JavaScript: unexpected token.');
  await expect(page.locator('.blamed')).toHaveText(/return oldest/);
  await run(page, STARTERS.lru.replace('this.order.delete(oldest);', ''));
  await expect(mishap(page)).toContainText('Line 15: evict returned “A”, at request 5 of A B C D A');
  await expectAccessible(page);
  await run(page, STARTERS.lru.replace('return oldest;', 'while (true) {}'));
  await expect(mishap(page)).toContainText('Line 18: The code went on and on');
  await run(page, STARTERS.lru.replace('return oldest;', "/(a+)+b/.test('a'.repeat(99));"));
  await expect(mishap(page)).toHaveText('The code went on and on, and was stopped.');
  await expectScore(page, 4, 4, 1);

  await run(page, STARTERS.lru);
  await expect(page.locator('.own')).toHaveText(/this.order\s*C\s*A\s*D/);
  await expect(page.locator('.blamed, [data-mishap]')).toHaveCount(0);
  await play(page, 'B');
  await expectScore(page, 5, 4, 1.25);
  await expectAccessible(page);

  await run(page, LIFO);
  await press(page, 'Results');
  await expect(ratio(page)).toHaveText('The ratio of your code with k = 3 is unbounded.');
  await run(page, STAMPED_LRU);
  await expect(ratio(page)).toHaveText('The ratio of your code with k = 3 is at least 3.');
  await expect(page.locator('[data-note]')).toContainText('this.time grows without end');
  await expectAccessible(page);
  await press(page, 'Watch the attack');
  await expect(page.locator('.own').first()).toHaveText(/this.time\s*= [3-9]/);
  await expect(page.getByRole('button', { name: 'Pause' })).toBeInViewport();
});

test('a failure is watched up to its request, and one in mid-game refuses only that move', async ({
  page,
  open,
}) => {
  await open('code');
  await run(page, STARTERS.fifo.replace('shift()', 'at(0)'));
  await press(page, 'Watch up to there');
  await expect(page.locator('.own')).toHaveText(/this.queue\s*A\s*B\s*C\s*D/);

  await open(
    linkOf(
      STARTERS.fifo.replace('hit(page) {}', "hit(page) { if (page === 'Z') throw new Error('Z again'); }"),
      '&moves=Z',
    ),
  );
  await page.getByRole('button', { name: 'Run' }).click();
  await play(page, 'Z');
  await expect(page.getByRole('alert')).toContainText(
    'Line 6: Error: Z again. That was thrown in hit, at request 2',
  );
  await play(page, 'A');
  await expectScore(page, 2, 2, 1);
});

test('the game’s own tabs compare and solve the code, and a trace of the user’s runs on it', async ({
  page,
  open,
}) => {
  await open(linkOf(STARTERS.clock, '&k=2&panel=solver&moves=A'));
  await press(page, 'Find the worst case');
  await expect(page.locator('hindsight-solver .verdict')).toHaveText(
    'The ratio of your code with k = 2 on 4 pages is exactly 2.',
  );
  await press(page, 'Compare');
  await expect(page.getByRole('rowheader')).toHaveText(['MyPolicy', 'LRU', 'FIFO', 'Clock', 'LFU', 'OPT']);

  await press(page, 'Real traces');
  await expect(page.getByLabel('Frames k', { exact: true })).toHaveValue('2');
  await page.getByLabel('Frames k', { exact: true }).fill('8');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('row', { name: 'MyPolicy' })).toContainText('2,090');
  const file = { name: 'mine.txt', mimeType: 'text/plain', buffer: Buffer.from('1 2 3 4 1 2 5 1 2 3 4 5') };
  await page.locator('hindsight-traces [type=file]').setInputFiles(file);
  await expect(page.getByRole('row', { name: 'MyPolicy' }).getByRole('cell').first()).toHaveText('9');
  await run(page, STARTERS.lru);
  await expect(page.getByRole('row', { name: 'MyPolicy' }).getByRole('cell').first()).toHaveText('10');
  await press(page, 'Watch requests 1 to 12');
  await expect(page.locator('.own')).toContainText('this.order');

  await run(page, STARTERS.lru.replace('load(page) {', "load(page) { if (page === '5') throw 5;"));
  await press(page, 'Real traces');
  await expect(page.getByRole('alert')).toContainText('at request 7 of 1 2 3 4 1 2 5');
});

test('a draft survives a reload, a starter and a stranger’s link, which waits for a click', async ({
  page,
  open,
}) => {
  await open('code');
  await write(page, LIFO);
  await page.reload();
  await expectCode(page, LIFO);
  await expect(page.getByText('to see what your code is worth')).toBeVisible();
  await page.getByRole('button', { name: 'Run' }).click();
  await expect(ratio(page)).toContainText('unbounded');
  await page.getByRole('link', { name: 'Games' }).click();
  await page.getByRole('link', { name: 'write your own policy' }).click();
  await expect(ratio(page)).toContainText('unbounded');

  const logs = [];
  page.on('console', (message) => logs.push(message.text()));
  const stranger = policy('evict(cached) { return cached[0]; }', 'console.log("<b>ran</b>");\n');
  for (const link of [
    linkOf(stranger),
    linkOf(stranger, '&panel=solver&moves=A,B'),
    `embed/${linkOf(stranger)}`,
  ]) {
    await open(link);
    await expect(page.getByText('This code came with the link, and has not run.')).toBeVisible();
    await press(page, 'Real traces');
    await expect(page.locator('iframe')).toHaveCount(0);
  }
  await open(linkOf(stranger));
  await editor(page).press('Space');
  await page.reload();
  await expect(page.locator('.idle')).toBeVisible();
  expect(logs).toEqual([]);

  const startFrom = async (name) => {
    await page.getByText('Start from').click();
    await press(page, name);
  };
  await startFrom('Your earlier draft');
  await expectCode(page, LIFO);
  await startFrom('Clock');
  await expect(ratio(page)).toContainText('exactly 3');
  await startFrom('Your earlier draft');
  await expectCode(page, LIFO);
});

test('the first drafts and links still open, and a wrong link says so', async ({ page, open }) => {
  await open('games');
  await page.evaluate((text) => (localStorage['hindsight.code'] = text), frozen('code-drafts-v1.json'));
  await open('code');
  await expect(ratio(page)).toContainText('unbounded');
  await page.getByLabel('Assignment').selectOption('Write LRU');
  await expectCode(page, '// half done');

  await open(JSON.parse(frozen('code-links-v1.json')).game);
  await page.getByRole('button', { name: 'Run' }).click();
  await expectScore(page, 5, 4, 1.25);
  await open('paging?policy=code&task=sing');
  await expect(page.getByRole('alert')).toContainText('There is no task “sing”.');
});

test('on a phone, the screen does not scroll sideways, and a move shows its result', async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await open('paging?policy=code&task=write-clock');
  await press(page, 'Watch it go wrong');
  await expect(page.locator('.own')).toBeInViewport();
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  await expectAccessible(page);
});

test('code comes along to a new assignment, which sets its frames, and an unused method is pointed out', async ({
  page,
  open,
}) => {
  const misnamed = STARTERS.lru.replace('hit(page)', 'onHit(page)');
  await open('code');
  await run(page, misnamed);
  await expect(page.locator('[data-remark]')).toHaveText(/^\s*onHit is never called/);
  await page.getByLabel('Assignment').selectOption('beat-lru');
  await expectCode(page, misnamed);
  await expect(page.getByLabel('Frames k', { exact: true })).toHaveValue('4');
  await expect(page.locator('[data-standings]')).toContainText('with 4 frames');
  await run(page, LIFO);
  await page.getByLabel('Assignment').selectOption('None');
  await expectCode(page, misnamed);
});
