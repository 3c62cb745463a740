// Driving Present mode.
import { expect, FROM_DISK } from './fixtures.ts';

/** `>` and `<` are a clicker's buttons. */
export async function press(page, keys) {
  for (const key of keys.split(' '))
    await page.keyboard.press({ '>': 'PageDown', '<': 'PageUp' }[key] ?? key);
}

export async function present(page, link, fields = {}) {
  await page.goto(`${FROM_DISK}#${link}`);
  await page.getByRole('link', { name: 'Present' }).click();
  for (const [label, text] of Object.entries(fields))
    await page.getByLabel(label, { exact: true }).fill(text);
  await page.getByRole('button', { name: 'Start', exact: true }).click();
}

/** Nothing is cut off, scrolls, or is out of the window. */
export async function expectProjectable(page) {
  const cut = () =>
    page
      .locator('.stage, .stage [data-fit], .exhibit .scrolls')
      .evaluateAll((boxes) =>
        boxes
          .filter((box) => box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1)
          .map((box) => box.className),
      );
  await expect(page.locator('.stage')).toBeVisible();
  await expect.poll(cut).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollHeight - innerHeight)).toBe(0);
}
