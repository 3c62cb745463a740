// Driving the Share dialog.
import { readFileSync } from 'node:fs';
import { expect } from './fixtures.ts';

export async function share(page) {
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByRole('dialog')).toBeVisible();
}

export const snippet = (page, name) => page.getByRole('textbox', { name }).inputValue();

export async function download(page, name) {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name, exact: true }).click(),
  ]);
  return {
    name: file.suggestedFilename(),
    path: await file.path(),
    text: readFileSync(await file.path(), 'utf8'),
  };
}
