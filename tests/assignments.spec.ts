// Assignments in code: their verdicts, and handing them in.
import { readFileSync } from 'node:fs';
import { expect, loadModule } from './support/fixtures.ts';
import { test } from './support/host.ts';
import {
  CAUTIOUS_LRU,
  LINKED_LRU,
  linkOf,
  policy,
  RANDOM_MARKING,
  RING_CLOCK,
  SPARING_LRU,
  STAMPED_LRU,
  STARTERS,
} from './support/policies.ts';
import { share } from './support/share.ts';
import { lastReport, respond, spliceHost, upload } from './support/sites.ts';
import { expectCode, run } from './support/workshop.ts';

test.use({ isNewcomer: true });

const LINKS = JSON.parse(readFileSync('tests/frozen/code-links-v1.json', 'utf8'));
const verdict = (scope) => scope.locator('.card', { hasText: 'The assignment' });

/** Right for letters. An object lists keys that look like numbers in rising order. */
const KEYED_LRU = policy(`order = {};
hit(page) { delete this.order[page]; this.load(page); }
load(page) { this.order[page] = true; }
evict() { const [oldest] = Object.keys(this.order); delete this.order[oldest]; return oldest; }`);

const CASES = {
  'write-lru': [
    [
      STARTERS.fifo,
      'not LRU yet',
      'The shortest input that shows it is A B A C, with 2 frames. At the last request your code evicts A, but LRU evicts B',
    ],
    [KEYED_LRU, 'not LRU yet', /is (\d+ ){2,3}\d+, with 2 frames/],
    [STAMPED_LRU.replace('this.time++', 'this.time++ % 256'), 'not LRU yet', /has 2\d\d requests/],
    [STAMPED_LRU, 'This is LRU.', 'Finished: solved.'],
    [LINKED_LRU, 'This is LRU.', 'Finished: solved.'],
  ],
  'write-clock': [
    [
      RING_CLOCK(0),
      'not Clock yet',
      'is A A B C, with 2 frames. At the last request your code evicts B, but Clock evicts A',
    ],
    [STARTERS.fifo, 'not Clock yet', 'is A B C D B A, with 3 frames'],
    [RING_CLOCK(1), 'This is Clock.', 'Finished: solved.'],
  ],
  'write-marking': [
    [
      STARTERS.fifo,
      'not a marking policy yet',
      'is A B C D B A, with 3 frames. At the last request your code evicts B, but that page is marked',
    ],
    [RANDOM_MARKING, 'This is a marking policy.', 'Finished: solved.'],
  ],
  'beat-lru': [
    [STARTERS.lru, 'does not beat LRU yet', 'faults 3,892 times on the trace, and LRU 3,892'],
    [CAUTIOUS_LRU(1), 'beats LRU, but has no bound', 'Watch it go wrong'],
    [SPARING_LRU.replace('order =', '#secret; order ='), 'no bound is proven', '#secret is private'],
    [
      SPARING_LRU,
      'beats LRU, and has a bound',
      'faults 3,786 times on the trace, and LRU 3,892. Its ratio on 5 pages is exactly 5.',
    ],
  ],
};

for (const [task, attempts] of Object.entries(CASES)) {
  test(`${task} tells wrong code from right`, async ({ page, open }) => {
    await open(`paging?policy=code&task=${task}`);
    for (const [code, headline, text] of attempts) {
      await run(page, code);
      await expect(verdict(page)).toContainText(text, { timeout: 40_000 });
      await expect(page.locator('[data-verdict]')).toContainText(headline);
    }
  });
}

test('the input that shows a mistake plays in the animated view, beside the reason', async ({
  page,
  open,
}) => {
  await open('paging?policy=code&task=write-lru');
  await page.getByRole('button', { name: 'Watch it go wrong' }).click();
  await expect(page.getByText('Fault: C replaced A, which your evict returned.')).toBeInViewport();
  await expect(page.getByText('but LRU evicts B')).toBeInViewport();
  await run(page, STARTERS.lru);
  await expect(page.getByText('Fault: C replaced B, which your evict returned.')).toBeVisible();
});

test('links are marked only after a click, and one student’s code cannot spoil another’s', async ({
  page,
  open,
}) => {
  await open('paging?policy=code&task=write-lru');
  await run(page, STAMPED_LRU);
  const handedIn = await page.getByLabel('Link to hand in').inputValue();
  const spoiler = `Set.prototype.delete = Array.prototype.sort = () => { throw 1; };\n${STARTERS.fifo}`;
  const lines = [
    `Ada, #${linkOf(spoiler, '&task=write-lru').replace(/[(),;]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)}`,
    `Bo, ${handedIn}`,
    `Cy, #${LINKS.handedIn}`,
    `Di, #${LINKS.handedIn.replace('write-lru', 'write-marking')}`,
    `Ed, #${LINKS.handedIn.replace('return', 'for%28%3B%3B%29%3B')}`,
  ];
  await open('marking');
  await page.getByLabel('The link that you set').fill('#paging?policy=code&task=write-lru');
  await page.getByLabel('Names and links').fill(lines.join('\n'));
  await expect(page.getByText('5 links hold a student’s code')).toBeVisible();
  await expect(page.locator('iframe, [data-mark]')).toHaveCount(0);
  await page.getByRole('button', { name: 'Run the code' }).click();
  await expect(page.locator('tbody tr')).toHaveText(
    [/Ada\s+0%.*does not do what was asked/s, /Di.*mismatched/s, /Ed\s+0%/, /Bo\s+100%/, /Cy\s+100%/],
    { timeout: 40_000 },
  );
});

test('an assignment in a sandboxed frame reports by SPLICE, and its saved code waits for a click', async ({
  page,
  host,
}) => {
  await host.show(spliceHost('embed/paging?policy=code&task=write-lru', 'sandbox="allow-scripts"'));
  const frame = page.frameLocator('iframe');
  await respond(page, null);
  await expect(verdict(frame)).toContainText('not LRU yet');
  expect(await lastReport(page)).toBeUndefined();
  await run(frame, STAMPED_LRU);
  await expect.poll(async () => (await lastReport(page))?.[0]).toBe(1);
  const [, state] = await lastReport(page);

  await page.reload();
  await respond(page, state);
  await expectCode(frame, STAMPED_LRU);
  await expect(frame.locator('[data-course-score]')).toHaveText('solved');
  await expect(frame.getByText('has not run')).toBeVisible();
});

test('an assignment’s SCORM package leaves the lecturer’s code behind, and keeps the score', async ({
  page,
  open,
  host,
}) => {
  await open(linkOf(STARTERS.lru, '&task=write-lru'));
  await share(page);
  const { title, launch } = await upload(page, host);
  expect(title).toBe('Hindsight: Write LRU');
  const frame = await launch();
  await expectCode(frame, STARTERS.fifo);
  await run(frame, LINKED_LRU);
  await expect
    .poll(() => page.evaluate(() => [window.API.cmi.core.score.raw, window.API.cmi.core.lesson_status]))
    .toEqual(['100', 'completed']);
});

test('a widget refuses code, and does not run it', async ({ page, host }) => {
  const link = linkOf(
    policy('evict(cached) { return cached[0]; }', 'globalThis.hasRun = true;'),
    '&moves=A,B,C,D',
  );
  await host.show(
    `<script src="tools/hindsight/hindsight.js"></script><hindsight-paging scenario="${link}"></hindsight-paging>`,
  );
  await expect(page.getByRole('alert')).toContainText('runs only on the screen “Your own policy”');
  expect(await page.evaluate(() => globalThis.hasRun)).toBeUndefined();
  (await loadModule()).game(link);
  expect(globalThis.hasRun).toBe(true);
});
