import { expect, expectAccessible, test } from './support/fixtures.ts';

test('a student is told why, either of OPT’s tied victims is right, and the key prints apart', async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await open('exercise?policy=opt&requests=A+B+C+D+B');
  const sentence = page.locator('.sentence');
  await page.getByRole('button', { name: 'Hit' }).click();
  await expect(sentence).toContainText('Not quite. A is not in the cache');
  await page.keyboard.type('fffb');
  await expect(sentence).toContainText('Not quite. B is needed in 1 step. OPT evicts A');
  await page.keyboard.press('Backspace');
  await page.locator('[data-move=C]').click();
  await expect(sentence).toContainText(
    'Right. OPT evicts C, which is not requested again. A would be right too.',
  );
  await page.keyboard.press('h');
  await expect(sentence).toContainText('4 faults, 1 eviction. You got 5 of 6 right.');
  // Out from under the bar that hands in, which sticks to the foot of the screen.
  await page
    .getByRole('button', { name: 'Undo' })
    .evaluate((button) => button.scrollIntoView({ block: 'center' }));
  await expectAccessible(page);

  await open('exercise?policy=fifo&mode=worksheet');
  await expect(page.locator('.questions .problem')).toHaveCount(3);
  expect((await page.locator('.questions :is(.frame, .outcome) td').allInnerTexts()).join('')).toBe('');
  await expect(page.locator('.key .problem').first()).toContainText('7 faults, 4 evictions');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  await expectAccessible(page);
  expect((await page.pdf()).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(2);
});
