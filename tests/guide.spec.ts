// The activities of the lecturer's guide. Each address, control and number here is looked up in the guide's words.
import { readText } from '../scripts/lib/text.ts';
import { expect, expectScore, FROM_DISK, test } from './support/fixtures.ts';
import { expectProjectable, press } from './support/present.ts';

test.use({
  viewport: { width: 1920, height: 1080 },
  contextOptions: { reducedMotion: 'reduce' },
  isNewcomer: true,
});

const ACTIVITIES = readText('docs/lecturers-guide.md')
  .replaceAll(/\s+/g, ' ')
  .split(/## (?=\d\. )/)
  .slice(1);

/** A lecturer who does only what one activity's words name. */
async function lecturer(page, number) {
  const words = ACTIVITIES[number - 1];
  const named = (name) => (expect(words).toContain(`**${name}**`), name);
  const title = page.getByRole('heading', { level: 1 });
  await page.goto(FROM_DISK + /Open `(#[^`]+)`/.exec(words)[1]);
  await page.getByRole('link', { name: named('Present') }).click();
  return {
    /** The figures that the guide promises at this point. */
    promised: (pattern) => pattern.exec(words).slice(1),
    fill: (label, text) => page.getByLabel(named(label), { exact: true }).fill(text),
    choose: (menu, option) => page.getByLabel(menu, { exact: true }).selectOption({ label: named(option) }),
    async press(...names) {
      for (const name of names) await page.getByRole('button', { name: named(name), exact: true }).click();
    },
    async goOnTo(slide, game = '') {
      named(slide);
      while (
        (await title.innerText()) !== slide ||
        !(await page.locator('.stage').innerText()).includes(game)
      )
        await page.locator('.foot .primary').click();
      await expectProjectable(page);
    },
  };
}

const repeated = (keys, times) => Array(times).fill(keys).join(' ');
const ratio = (page) => page.locator('[data-score=ratio]');

test('the guide has no activity without a test', () => expect(ACTIVITIES).toHaveLength(3));

test('1. ruin a skier', async ({ page }) => {
  const you = await lecturer(page, 1);
  await you.fill('Teams', '');
  await you.fill('Rounds', you.promised(/Rounds\*\* to (\d)/)[0]);
  await you.press('Start');
  await page.locator('.offer').waitFor();
  await press(page, `${repeated('g', 10)} e`);
  await you.press('Reveal OPT');
  await expectScore(page, ...you.promised(/shows (\d+) against (\d+)/), 1.9);

  const [day, worst] = you.promised(/day (\d+) gives (\d\.\d+)/);
  await you.press('Scoreboard', 'Change the game');
  await you.choose('Skier', 'Buy on a day');
  await you.fill('Buying day', day);
  await you.press('Play this', 'Round 2');
  await press(page, `${repeated('g', Number(day))} e`);
  await you.press('Reveal OPT');
  await expect(ratio(page)).toHaveText(worst);

  await you.press('Scoreboard', 'Change the game');
  await you.choose('Skier', 'Optimal random');
  await you.press('Play this', 'Round 3');
  for (const days of [2, 11]) {
    await press(page, `${repeated('g', days)} e`);
    await you.press('Reveal OPT');
    await expect(ratio(page)).toHaveText(you.promised(/Every season gives (\d\.\d+)/)[0]);
    if (days === 2) await press(page, '< <');
  }
  await you.goOnTo('Every buying day');
  await expect(page.locator('.exhibit')).toContainText(you.promised(/without a coin (beats \d\.\d+)/)[0]);
});

test('2. find the bound before you prove it', async ({ page }) => {
  const you = await lecturer(page, 2);
  await you.fill('Teams', 'Window, Door');
  await you.fill('Rounds', you.promised(/Rounds\*\* to (\d)/)[0]);
  await you.press('Start');
  await page.locator('.offer').waitFor();
  await press(page, `${repeated('4 1 2 3', 3)} > > ${repeated('4 3', 6)}`);
  await you.press('Reveal OPT');
  await expectScore(page, ...you.promised(/shows (\d+) against (\d+)/), 12);

  await you.choose('Replay against', 'LRU');
  await expect(page.locator('[data-score=alg]')).toHaveText(you.promised(/cost it (\d+)/)[0]);
  await you.press('Scoreboard', 'Change the game');
  await you.choose('Policy', 'LRU');
  await you.press('Play this', 'Round 2');
  await press(page, `${repeated('4 3', 6)} > > ${repeated('4 1 2 3', 3)} >`);
  await expect(ratio(page)).toHaveText(you.promised(/stuck at a ratio of (\d+)/)[0]);
  await expect(page.locator('.stage')).not.toContainText('bound');

  await you.goOnTo('The proof, on your input', 'LRU');
  await expect(page.locator('.requests th[scope=col]')).toHaveText([...'412341234123']);
  await expect(page.locator('.bands').first().locator('.band')).toHaveText(Array(4).fill(/ALG 3/));
  await expect(page.locator('.bands').last().locator('.band')).toHaveText(Array(3).fill('OPT 1'));
  const line = await page.locator('.requests th[scope=col]').first().boundingBox();
  expect(line.height).toBeGreaterThan(40);
});

test('3. what a coin is worth', async ({ page }) => {
  const you = await lecturer(page, 3);
  await you.fill('Teams', '');
  await you.fill('Rounds', you.promised(/Rounds\*\* to (\d)/)[0]);
  await you.press('Start');
  const [requests] = you.promised(/fault on all (\d+) requests/);
  for (let move = 1; move <= Number(requests); move++) {
    await expect(page.locator('[data-progress]')).toContainText(`Move ${move} of`);
    const cached = await page
      .locator('.cache')
      .first()
      .locator('ol')
      .first()
      .locator('.tile')
      .allInnerTexts();
    await press(
      page,
      [...'1234'].find((name) => !cached.includes(name)),
    );
  }
  await you.press('Reveal OPT');
  await expect(page.locator('[data-score=alg]')).toHaveText(requests);

  await you.press('Scoreboard', 'Change the game', 'Oblivious: cache hidden', 'Play this', 'Round 2');
  await press(page, repeated('4 1 2 3', 3));
  await you.press('Reveal OPT');
  await expect(ratio(page)).toHaveText(you.promised(/gives (\d\.\d+), which/)[0]);

  await you.goOnTo('The ratio against k');
  await page.getByRole('button', { name: 'Ratio against k as a table' }).click();
  const [k, deterministic, randomized] = you.promised(/at k = (\d+): it is (\d+) against (\d\.\d+)/);
  const cells = await page
    .getByRole('row', { name: new RegExp(`^${k} `) })
    .locator('td')
    .allInnerTexts();
  expect([cells[0], Number(cells[1]).toFixed(2)]).toEqual([deterministic, randomized]);
});
