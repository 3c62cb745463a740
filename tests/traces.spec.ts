import { gzipSync } from 'node:zlib';
import { expect, expectAccessible, expectScore, FROM_DISK, loadModule, test } from './support/fixtures.ts';

const BELADY = '0 1 2 3 0 1 4 0 1 2 3 4';
const TABLE = `Our cache\ntime;page\n${BELADY.split(' ')
  .map((page, time) => `${time};${page}`)
  .join('\r\n')}`;

/** Gzip members may be joined, which makes a long file cheap to build. */
const repeated = (text, times) => Buffer.concat(Array(times).fill(gzipSync(text)));
const choose = (page, name, buffer) =>
  page.locator('input[type=file]').setInputFiles({ name, mimeType: 'application/octet-stream', buffer });

test('from disk: the sample, a dropped table, its curves, and a stretch to watch', async ({ page }) => {
  await page.goto(`${FROM_DISK}#traces`);
  await expect(page.locator('[data-size]')).toHaveText('36,189 requests for 76 pages');
  await expect(page.getByRole('row', { name: /^LRU/ })).toContainText('1,971');

  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], '<b>ours.csv'));
    dispatchEvent(new DragEvent('drop', { dataTransfer }));
  }, TABLE);
  await expect(page.getByText('<b>ours.csv')).toBeVisible();
  await expect(page.locator('[data-notes]')).toHaveText(/Skipped “Our cache”.*column 2 of 2, “page”/);
  await page.getByLabel('Policy', { exact: true }).selectOption('fifo');
  await expect(page.locator('.sentence')).toContainText('With 3 frames, FIFO faults 1.29 times');
  await expect(page.locator('[data-anomaly]')).toContainText(
    'FIFO has 9 faults with 3 frames, but 10 with 4',
  );
  await expectAccessible(page);

  const frames = page.getByRole('textbox', { name: 'Frames k' });
  await frames.fill('0');
  await frames.press('Enter');
  await expect(page.getByRole('alert')).toContainText('from 1 to');
  await frames.fill('4');
  await frames.press('Enter');
  await expect(page.locator('.sentence')).toContainText('With 4 frames');

  await page.getByRole('button', { name: 'Watch requests 1 to 12' }).click();
  await expect(page.getByLabel('Requests', { exact: true })).toHaveValue(BELADY);
  await page.keyboard.press('End');
  await expectScore(page, 10, 6, 1.67);
  await page.goBack();
  await page.getByLabel('Column', { exact: true }).selectOption('time');
  await expect(page.locator('[data-size]')).toHaveText('12 requests for 12 pages');
});

test('a refused or cancelled file loses nothing, and a closed one ends its worker', async ({
  page,
  open,
}) => {
  await open('traces');
  await page.getByRole('button', { name: 'Paste' }).click();
  await page.getByRole('textbox', { name: 'Requests' }).fill('701203');
  await page.getByRole('button', { name: 'Read', exact: true }).click();
  await expect(page.locator('[data-size]')).toHaveText('6 requests for 5 pages');

  await choose(page, 'bad.txt', Buffer.from('1\n2\n…\n'));
  await expect(page.getByRole('alert')).toContainText('bad.txt was not read. Line 3');
  await choose(page, 'long.gz', repeated('a b c d\n'.repeat(100_000), 140));
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await expect(page.locator('[data-size]')).toHaveText('6 requests for 5 pages');

  const [worker] = page.workers();
  await page.getByRole('button', { name: 'Close' }).click();
  await expect(page.locator('[data-size]')).toContainText('36,189');
  await expect.poll(() => page.workers().map((other) => other === worker)).toEqual([false]);
});

test('the preview marks the column, a click chooses another, and a doubt has a remedy', async ({
  page,
  open,
}) => {
  await open('traces');
  const rows = BELADY.split(' ').map((name, time) => `${time},${name},${100 + ((time * 5) % 11)}`);
  await choose(page, 'bare.csv', Buffer.from(rows.join('\n')));
  await expect(page.locator('[data-doubt]')).toContainText('Column 3 was taken only because it varies most');
  await expect(page.getByRole('button', { name: 'Column 3', exact: true })).toHaveAttribute(
    'aria-pressed',
    'true',
  );
  await expectAccessible(page);
  await page.locator('.preview tbody tr').nth(3).getByRole('cell').nth(1).click();
  await expect(page.locator('[data-size]')).toHaveText('12 requests for 5 pages');
  await expect(page.locator('.preview td.pages')).toHaveText(['0', '1', '2', '3']);
  await expect(page.locator('[data-doubt]')).toHaveCount(0);

  await choose(page, 'input.txt', Buffer.from(`4\n${BELADY} -1\n`));
  await page.getByRole('button', { name: 'Use 4 as the number of frames' }).click();
  await expect(page.locator('[data-doubt]')).toHaveCount(1);
  await page.getByRole('button', { name: 'Leave out the closing -1' }).click();
  await expect(page.locator('[data-size]')).toHaveText('12 requests for 5 pages');
  await expect(page.locator('.sentence')).toContainText('With 4 frames');
  await expect(page.getByRole('row', { name: /^LRU/ })).toContainText(/66.67%\s*33.33%/);

  await choose(page, 'P0.lis', Buffer.from('40 3 0 0\n9 1 0 1\n41 2 0 2\n'));
  await expect(page.getByLabel('Read as')).toHaveValue('arc');
  await expect(page.locator('.preview td.pages').first()).toHaveText('40 41 42');
});

test('a game shows a doubt wherever it takes requests', async ({ page, open }) => {
  const useFrames = () => page.getByRole('button', { name: 'Use 4 as the number of frames' }).click();
  await open('paging?mode=watch');
  await page.getByLabel('Requests', { exact: true }).fill(`4\n${BELADY}`);
  await expect(page.locator('[data-doubt]')).toContainText('4 stands alone');
  await expectAccessible(page);
  await useFrames();
  await expectScore(page, 8, 6, 1.33);
  await expect(page.getByLabel('Skip', { exact: true })).toHaveValue('1');
  await expect(page.locator('[data-hits=alg]')).toHaveText('4 hits in 12, hit ratio 33.33%');
  await page.getByLabel('Requests', { exact: true }).fill('100 432 101 612');
  await expectScore(page, 4, 4, 1);
  await page.getByLabel('Page size').fill('100');
  await expectScore(page, 3, 3, 1);

  await open('paging?mode=play');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((text) => navigator.clipboard.writeText(text), `4\n${BELADY}\n`);
  await page.getByLabel('Another page').press('ControlOrMeta+V');
  await page.keyboard.press('Enter');
  await useFrames();
  await expectScore(page, 8, 6, 1.33);

  await open('exercise?requests=4%0A1+2+3+1+2');
  await useFrames();
  await expect(page.getByText('Request 1: 1 is a')).toBeVisible();
  await expect(page.locator('[data-doubt]')).toHaveCount(0);
});

test('the module lists doubts apart from notes, and takes the options that settle them', async () => {
  const { readTrace, paging } = await loadModule();
  const text = `3\n${BELADY} -1`;
  expect(readTrace(text).doubts).toEqual([
    expect.stringContaining('3 stands alone'),
    expect.stringContaining('“-1”'),
  ]);
  const requests = readTrace(text, { skip: 1, closing: -1 });
  expect([requests.doubts, requests.notes.length, requests.pages().join(' ')]).toEqual([[], 2, BELADY]);
  expect(paging.run({ policy: 'second-chance', k: 3, requests })).toEqual(
    paging.run({ policy: 'clock', k: 3, requests }),
  );
  expect(paging.curve({ policy: 'min', requests, sizes: [1, 2, 3, 4, 5] })).toEqual([12, 9, 7, 6, 5]);
  expect(() => readTrace(text, { skip: -1 })).toThrow(/Skip must be/);
  expect(() => readTrace('0 1000000000000 0 0')).toThrow(/at most 60,000,000 requests/);
});

test('the module reads text and bytes, and takes a trace wherever it takes requests', async () => {
  const h = await loadModule();
  const packed = gzipSync(TABLE);
  for (const input of [BELADY, TABLE, packed, new Uint8Array(packed).buffer]) {
    const requests = h.readTrace(input);
    expect([requests.length, requests.distinct, requests.pages().join(' ')]).toEqual([12, 5, BELADY]);
    expect(h.paging.curve({ policy: 'fifo', requests, sizes: [3, 4] })).toEqual([9, 10]);
    expect(h.paging.run({ policy: 'opt', k: 3, requests }).faults).toBe(7);
    requests.free();
    expect(() => h.paging.run({ policy: 'lru', k: 3, requests })).toThrow(/freed/);
  }
  expect(h.paging.curve({ policy: 'lru', requests: BELADY, sizes: [1, 2, 3, 4, 9] })).toEqual([
    12, 12, 10, 8, 5,
  ]);
  expect(h.readTrace(TABLE, { column: 1 }).pages(10)).toEqual(['10', '11']);
  expect(h.readTrace('0x1000 0x1FFF', { pageSize: 4096 }).distinct).toBe(1);
  // Long text crosses in pieces, which must not split a surrogate pair.
  expect(h.readTrace('𝛼 '.repeat(200_000)).distinct).toBe(1);
  expect(() => h.readTrace(7)).toThrow(/text, or bytes/);
  expect(() => h.readTrace(TABLE, { column: 'lbn' })).toThrow(/no column “lbn”/);
  expect(() => h.paging.curve({ policy: 'lru', requests: BELADY, sizes: [0] })).toThrow(/sizes/);
});

test('the module refuses what unpacks past a limit, and keeps working', async () => {
  const h = await loadModule();
  expect(() => h.readTrace(repeated('1\n'.repeat(1e6), 61))).toThrow(/at most 60,000,000 requests/);
  expect(() => h.readTrace(repeated(`${'x'.repeat(999)}\n`.repeat(4000), 2000))).toThrow(/limit of 1.5 GB/);
  expect(() => h.readTrace(repeated('\n'.repeat(4e6), 100))).toThrow(/no request/);
  expect(h.readTrace(BELADY).length).toBe(12);
});

test('a file in pieces reads as it does whole, whatever size is claimed', async () => {
  const { readTrace } = await loadModule();
  const file = Buffer.alloc(24 * 70_000);
  for (let record = 0; record < 70_000; record++)
    file.writeUInt32LE(1 + ((record * record) % 997), 24 * record + 4);
  function* pieces() {
    for (let start = 0; start < file.length; start += 50_001)
      yield* [file.subarray(start, start + 50_001), new Uint8Array()];
  }
  const whole = Array.from({ length: 70_000 }, (_, record) => 1 + ((record * record) % 997)).join();
  expect(readTrace(file).pages().join()).toBe(whole);
  for (const size of [undefined, file.length, 24 * 66_000, 10 * file.length]) {
    expect(readTrace(pieces(), { size }).pages().join()).toBe(whole);
  }
  expect(() => readTrace(['1 2'].values())).toThrow('must be a Uint8Array');
});
