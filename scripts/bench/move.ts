// npm run bench:move: the page's work for one move, frame by frame.
import type { Page } from '@playwright/test';
import { percentile, withSite } from '../lib/bench-page.ts';

const MOVES = 120;
const ROUNDS = 3;
const FRAME_MS = 16;
/** The policy, and the requests that it has served before. */
const PAGING_GAMES = [
  ['lru', 0],
  ['lru', 10_000],
  ['random-mark', 10_000],
  ['random', 10_000],
] as const;
const STEPWISE_GAMES = ['list', 'servers', 'scheduling', 'shop', 'matching', 'sorting'];
const LONGEST_STEPWISE_GAME = 20;

// A frame's work is its callbacks, style, layout and paint, and the first frame also gets the script
// that the move runs. Sent as text: the TypeScript loader's helpers do not exist in the page.
const timeOneMove = (move: string): string => `(async () => {
  await new Promise((resolve) => setTimeout(resolve, 100));
  const frames = [];
  const timed = new Promise((resolve) => {
    const timeFrame = async () => {
      const started = performance.now();
      if (frames.length < 2) requestAnimationFrame(timeFrame);
      await scheduler.postTask(() => {}, { priority: 'user-blocking' });
      if (frames.push(performance.now() - started) === 3) resolve();
    };
    requestAnimationFrame(timeFrame);
  });
  const pressed = performance.now();
  ${move};
  for (let microtask = 0; microtask < 50; microtask++) await null;
  const script = performance.now() - pressed;
  await timed;
  return [script + frames[0], Math.max(frames[1], frames[2])];
})()`;

const pressKey = (key: string): string => `dispatchEvent(new KeyboardEvent('keydown', { key: '${key}' }))`;

/** With a pointer over the page, Chromium lays it out before a frame's callbacks, where that is not timed. */
const press = (page: Page, name: string): Promise<void> =>
  page.getByRole('button', { name }).dispatchEvent('click');

/** Waits for all of the page: bench:start times how it arrives. */
async function open(page: Page, link: string): Promise<void> {
  await page.goto(link);
  await page.getByRole('link', { name: 'Games' }).waitFor();
}

type Times = [move: number, laterFrame: number][];
type Play = (page: Page, address: string) => Promise<Times>;

const playPaging =
  (policy: string, length: number, looksCloser: boolean): Play =>
  async (page, address) => {
    const opening = Array.from({ length }, (_, index) => 'ABCD'[(index * 7 + (index >> 3)) % 4]).join('+');
    await open(page, `${address}#paging?mode=play&policy=${policy}&requests=${opening}`);
    if (looksCloser) await press(page, 'Look closer');
    const times: Times = [];
    for (let move = 0; move < MOVES; move++)
      times.push(await page.evaluate(timeOneMove(pressKey('abcd'.charAt(move % 4)))));
    if (!looksCloser) await press(page, 'Look closer');
    const position = await page.locator('.position').innerText();
    if (!position.startsWith(`${length + MOVES} /`))
      throw new Error(`The moves were not all made: ${position}`);
    return times;
  };

/** Against its first opponent, at its default size. A game that is over starts again. */
const playStepwise =
  (game: string): Play =>
  async (page, address) => {
    await open(page, `${address}#${game}`);
    const [choices, times] = [page.locator('[data-move]'), [] as Times];
    for (let move = 0; move < MOVES; move++) {
      if ((await choices.count()) === 0 || move % LONGEST_STEPWISE_GAME === LONGEST_STEPWISE_GAME - 1)
        await press(page, 'Restart');
      await choices.evaluateAll(
        (all, turn) => void Object.assign(window, { choice: all[(3 * turn) % all.length] }),
        move,
      );
      times.push(await page.evaluate(timeOneMove('choice.click()')));
    }
    return times;
  };

const PLAYS: [name: string, play: Play][] = [
  ...PAGING_GAMES.flatMap(([policy, length]) =>
    [false, true].map((looksCloser): [string, Play] => [
      `${policy} after ${length}${looksCloser ? ', looking closer' : ''}`,
      playPaging(policy, length, looksCloser),
    ]),
  ),
  ...STEPWISE_GAMES.map((game): [string, Play] => [game, playStepwise(game)]),
];

await withSite(async (newPage, address) => {
  const games = PLAYS.map(([name, play]) => ({ name, play, rounds: [] as Times[] }));
  // A game's rounds are minutes apart, so that one busy spell of the machine falls on only one of them.
  for (let round = 0; round < ROUNDS; round++) {
    for (const { play, rounds } of games) {
      const page = await newPage();
      rounds.push(await play(page, address));
      await page.close();
    }
  }
  const rows = games.map(({ name, rounds }) => {
    const each = (part: 0 | 1, share: number): number[] =>
      rounds.map((times) =>
        percentile(
          times.map((time) => time[part]),
          share,
        ),
      );
    return {
      name,
      moveMs: percentile(each(0, 0.5), 0.5),
      moveP95Ms: percentile(each(0, 0.95), 0.5),
      laterFrameP95Ms: percentile(each(1, 0.95), 0.5),
      moveP95ByRound: each(0, 0.95).join(' '),
    };
  });
  console.table(rows);
  if (rows.some(({ moveP95Ms, laterFrameP95Ms }) => Math.max(moveP95Ms, laterFrameP95Ms) > FRAME_MS))
    process.exitCode = 1;
});
