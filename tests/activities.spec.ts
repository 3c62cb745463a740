// Every problem gets every activity.
import { expect, expectAccessible, FROM_DISK, loadModule, test } from './support/fixtures.ts';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

const h = await loadModule();

/** Presses the buttons that the hints name, for at most so many turns. */
async function followHints(page, link, turns = Infinity) {
  const game = h.game(link);
  for (let turn = 0; turn < turns && game.board.hasHint; turn++) {
    const { move } = game.hint();
    const isButton = game.board.choices.some(({ value }) => value === move);
    const value = isButton ? move : game.board.choices[0].value;
    await page.locator(`[data-move="${value}"]`).click();
    game.act({ move: value });
  }
  return game.board;
}

for (const { name, title } of h.games()) {
  test(`${name}: a level is won, an exercise explains a mistake, and a class reaches its debrief`, async ({
    page,
  }) => {
    const { level } = h.challenges().find(({ problem }) => problem === name);
    await page.goto(`${FROM_DISK}#challenge?level=${level}`);
    await followHints(page, `challenge?level=${level}`);
    await expect(page.locator('.award .stars')).toHaveAccessibleName('3 stars');

    const exercise = `exercise?problem=${name}&seed=3`;
    await page.goto(`${FROM_DISK}#${exercise}`);
    await page
      .locator(`[data-move]:not([data-move="${h.game(exercise).hint().move}"])`)
      .first()
      .click();
    await expect(page.locator('.sentence')).toContainText('Not quite.');
    await page.getByRole('button', { name: 'Undo' }).click();
    const end = await followHints(page, exercise);
    await expect(page.locator('.sentence')).toContainText(
      `${end.score.opt.value} of ${end.score.opt.value} right`,
    );
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Worksheet' }).click();
    await expect(page.locator('.paper .problem')).toHaveCount(6);

    await page.goto(`${FROM_DISK}#${name}`);
    await page.getByRole('link', { name: 'Present' }).click();
    await expect(page.getByRole('button', { name: title, pressed: true })).toBeVisible();
    await page.getByLabel('Teams').fill('');
    await page.getByRole('textbox', { name: 'Rounds' }).fill('1');
    await page.getByRole('button', { name: 'Start', exact: true }).click();
    await followHints(page, name, 2);
    await expect(page.locator('[data-score=opt]')).toHaveText('?');
    await page.getByRole('button', { name: 'End this game' }).click();
    await page.keyboard.press('PageDown');
    await expect(page.locator('[data-score=opt]')).toHaveText(/\d/);
    for (const next of ['Scoreboard', 'Debrief']) await page.getByRole('button', { name: next }).click();
    await expect(page.locator('.debrief .game')).toContainText(title);
  });
}
