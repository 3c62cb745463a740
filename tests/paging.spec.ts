import { expect, expectAccessible, expectScore, expectToFit, FROM_DISK, test } from './support/fixtures.ts';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const cached = (page, side) => page.locator(`.cache.${side} .slot .tile`);

/** Each element's attributes and text. The order of attributes depends on timing, so they are sorted. */
const everyElement = (root) =>
  [...root.querySelectorAll('*')].map((element) =>
    [
      element.tagName,
      ...[...element.attributes].map(({ name, value }) => `${name}=${value}`).sort(),
      element.textContent,
    ].join(),
  );

for (const origin of ['the server', 'disk']) {
  test(`a game is played by mouse and by keyboard, from ${origin}`, async ({ page, site }) => {
    await page.goto(origin === 'disk' ? FROM_DISK : site);
    for (const name of 'ABCD') await button(page, `Request ${name}`).click();
    await expect(page.getByRole('status')).toHaveText(
      'Fault: D replaced A, which was last used 3 steps ago.',
    );
    await expect(cached(page, 'alg')).toHaveText(['D', 'B', 'C']);

    await page.keyboard.type('ab');
    await expectScore(page, 6, 4, 1.5);
    await expect(page.getByText('it keeps B and evicts C, at request 4')).toBeVisible();
    await page.keyboard.press('?');
    await expect(page.locator('.hinted')).toHaveText('C');
    await page.keyboard.press('Backspace');
    await button(page, 'Undo').click();
    await expectScore(page, 4, 4, 1);
    await page.getByLabel('Another page').fill('<b>x');
    await page.keyboard.press('Enter');
    await expect(cached(page, 'alg')).toContainText(['<b>x']);
    await expectToFit(page);

    await page.reload();
    await expectScore(page, 5, 5, 1);
    await button(page, 'Restart').click();
    await expectScore(page, 0, 0);
    await page.goBack();
    await expectScore(page, 5, 5, 1);
  });
}

test('settings replay the game, and a bad one keeps both the text and the game', async ({ page, open }) => {
  await open('paging?requests=A+B+C+D+A+B+C+D&mode=play');
  await page.getByLabel('Policy').selectOption('mru');
  await expectScore(page, 5, 5, 1);
  const k = page.getByRole('textbox', { name: 'Frames k' });
  await k.fill('2.5');
  await expect(page.locator('[data-field=k] [role=alert]')).toContainText(
    'whole number from 1 to 64, not “2.5”',
  );
  await button(page, 'Request B').click();
  await expect(k).toHaveValue('2.5');
  await expectScore(page, 6, 5, 1.2);
  await k.fill('4');
  await expectScore(page, 4, 4, 1);
  await expect(page.getByRole('alert')).toHaveCount(0);

  for (const name of ['Games', 'Cat & mouse', 'Games', 'Paging'])
    await page.getByRole('link', { name }).click();
  await expectScore(page, 4, 4, 1);
});

test('watching: typed requests, the table, the transport and the chart', async ({ page, open }) => {
  await open();
  await button(page, 'Watch').click();
  await expectScore(page, 12, 9, 1.33);
  await page.getByRole('textbox', { name: 'Requests' }).fill('1, 2, 3, 2, 4, 3, 4, 1');
  await expectScore(page, 5, 4, 1.25);
  await expect(page.locator('.grid .alg .frame').first().locator('td')).toHaveText([...'11114444']);
  await expect(page.locator('.grid .alg .faults td')).toHaveText(['F', 'F', 'F', '', 'F', '', '', 'F']);

  await button(page, 'First step').click();
  await button(page, 'Step forward').click();
  await page.keyboard.press('ArrowRight');
  await expectScore(page, 2, 2, 1);
  await page.getByRole('slider', { name: 'Step' }).fill('5');
  await button(page, 'Step back').click();
  await expect(page.getByRole('status')).toHaveText('Hit: 2 was already in the cache.');
  await page.getByLabel('Steps a second').selectOption('30');
  await button(page, 'Run the steps').click();
  await expect(page.locator('.position')).toHaveText('8 / 8');

  const canvas = page.locator('canvas').first();
  const inked = await canvas.evaluate(
    (element) =>
      element.getContext('2d').getImageData(0, 0, element.width, element.height).data.filter(Boolean).length,
  );
  expect(inked).toBeGreaterThan(10_000);
  await canvas.click();
  await expect(page.locator('.tooltip b')).toHaveText(['5', '4', '4', '15']);
  await expect(page.locator('.position')).toHaveText('5 / 8');
  await button(page, 'Faults so far as a table').click();
  await expect(page.getByRole('table', { name: 'Faults so far' }).getByRole('row').last()).toHaveText(
    /8\s*5\s*4\s*15/,
  );

  await page.getByLabel('Input').selectOption('belady');
  await button(page, 'Compare').click();
  await expect(page.getByRole('row', { name: /^FIFO/ }).getByRole('cell')).toHaveText([
    '9',
    '6',
    '1.29',
    '3',
    '3',
    '25%',
  ]);
  await page.getByLabel('Input').selectOption('against-lifo');
  await page.getByLabel('Policy').selectOption('lifo');
  await button(page, 'Proof').click();
  await expect(page.locator('.proof .fails').first()).toContainText('> k = 3');
});

test('coins stay hidden from an oblivious adversary, and do not help against an adaptive one', async ({
  page,
  open,
}) => {
  const seen = [];
  for (const seed of [1, 2, 3]) {
    await page.goto('about:blank');
    await open(`paging?policy=random-mark&seed=${seed}`);
    await page.keyboard.type('1234'.repeat(4));
    await expectScore(page, 11.33, 8, 1.42);
    await expect(page.locator('.grid th[scope=col]')).toHaveCount(16);
    seen.push(await page.locator('.game').evaluate(everyElement));
  }
  expect(seen.slice(1)).toEqual([seen[0], seen[0]]);
  await expect(cached(page, 'alg')).toHaveCount(0);
  await button(page, 'End and reveal').click();
  await expect(cached(page, 'alg')).toHaveCount(3);

  await button(page, 'Restart').click();
  await page.getByRole('button', { name: /^Adaptive/ }).click();
  await page.getByLabel('Steps a second').selectOption('30');
  await page.getByText('Hand over').click();
  await button(page, 'Cruel').click();
  await expect(page.locator('[data-score=alg]')).toHaveText('16');
});

test('with roles swapped, the user evicts and then sees OPT', async ({ page, open }) => {
  await open('paging?mode=evict&requests=1+2+3+2+4+3+4+1+2+3+4');
  await expectScore(page, 3, '?');
  await button(page, 'To fit 4, evict 2').click();
  await page.keyboard.press('1');
  await expectScore(page, 5, 5, 1);
  await expect(cached(page, 'opt')).toHaveCount(3);
});

test('sliders tune lookahead and predictions', async ({ page, open }) => {
  await open('paging?input=round&policy=lookahead');
  await page.getByLabel('Lookahead ℓ').fill('0');
  await expectScore(page, 16, 8, 2);
  await page.getByLabel('Lookahead ℓ').fill('3');
  await expectScore(page, 8, 8, 1);
  await page.getByLabel('Policy').selectOption('predicted');
  await page.getByLabel('Input').selectOption('silberschatz');
  await expect(page.locator('[data-score=ratio]')).toHaveText('1');
  await page.getByLabel('Noise').fill('30');
  await expect(page.locator('[data-score=ratio]')).not.toHaveText('1');
});

test('cat and mouse is played as either animal', async ({ page, open }) => {
  await open('mouse');
  await button(page, 'Probe 1').click();
  await page.keyboard.type('2341234');
  await expectScore(page, 8, 2, 4);
  await button(page, 'As a cache').click();
  await expect(cached(page, 'alg')).toHaveCount(3);

  await open('mouse?mode=hide&probes=1+2+1+1+3+4+1+2');
  await button(page, 'Start in 4').click();
  await expect(page.getByRole('status')).toContainText('found you in spot 4');
  await page.keyboard.press('3');
  await expectScore(page, 1, 1, 1);
});

for (const [colorScheme, fragment] of [
  ['light', 'paging?mode=play&requests=A+B+C+D+A&policy=clock'],
  ['dark', 'paging?mode=play&requests=A+B+C+D+A&policy=arc&panel=compare'],
  ['light', 'paging?input=against-lifo&policy=lifo&panel=proof&length=9&step=8'],
  ['dark', 'paging?input=ostep&policy=random-mark&panel=proof&step=6'],
]) {
  test(`axe finds nothing in ${colorScheme} on ${fragment}`, async ({ page, open }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await open(fragment);
    await expectAccessible(page);
  });
}
