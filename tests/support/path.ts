// Works a step of the guided path as a reader would.
import type { Page } from '@playwright/test';
import type { Step } from '../../www/activities/path/lesson.ts';
import type { Action } from '../../www/generated/types/index.ts';

export const press = (page: Page, name: string | RegExp): Promise<void> =>
  page.getByRole('button', { name, exact: true }).click();

async function perform(page: Page, action: Action): Promise<void> {
  if (typeof action !== 'object') return;
  if ('move' in action) await page.locator(`[data-move="${action.move}"]`).click();
  if ('set' in action) {
    const field = page.locator('hindsight-game input');
    await field.fill(action.set[1]);
    await field.press('Enter');
  }
}

/** `look` is called after each thing done, with the selector of what that should have changed. */
export async function solve(page: Page, step: Step, look = async (_result: string) => {}): Promise<void> {
  const { task, answers, proof } = step;
  for (const action of task?.solution ?? []) {
    await perform(page, action);
    await look('hindsight-game');
  }
  if (task?.solution.length === 0) {
    await press(page, 'One step');
    await look('hindsight-game');
    await page.keyboard.press('End');
  }
  if (answers.length > 0) {
    await page
      .locator('.answers button')
      .nth(answers.findIndex(({ isRight }) => isRight))
      .click();
    await look('.reaction');
  }
  for (const _ of proof.slice(1)) {
    await press(page, 'Go on');
    await look('figure');
    await look('.proof [aria-current]');
  }
}
