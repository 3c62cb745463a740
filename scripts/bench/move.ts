// npm run bench:move: the page's work for one move, frame by frame.
import type { Page } from '@playwright/test';
import { percentile, withSite } from '../lib/bench-page.ts';

const MOVES = 120;
const FRAME_MS = 16;
/** The policy, and the requests that it has served before. */
const GAMES = [
  ['lru', 0],
  ['lru', 10_000],
  ['random-mark', 10_000],
  ['random', 10_000],
] as const;
const OTHER_GAMES = ['list', 'servers', 'scheduling', 'shop', 'matching', 'sorting'];
const LONGEST_OTHER_GAME = 20;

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

/** Of each game's first opponent, at its default size. A game that is over starts again. */
async function timeOtherGame(page: Page): Promise<number[]> {
  const choices = page.locator('[data-move]');
  const times: number[] = [];
  for (let move = 0; move < MOVES / 2; move++) {
    if ((await choices.count()) === 0 || move % LONGEST_OTHER_GAME === LONGEST_OTHER_GAME - 1)
      await page.getByRole('button', { name: 'Restart' }).click();
    await choices.evaluateAll(
      (all, turn) => Object.assign(window, { choice: all[(3 * turn) % all.length] }),
      move,
    );
    const [time]: [number] = await page.evaluate(timeOneMove('choice.click()'));
    times.push(time);
  }
  return times;
}

await withSite(async (newPage, address) => {
  const rows = [];
  const games = GAMES.flatMap((game) => [false, true].map((looksCloser) => [...game, looksCloser] as const));
  for (const [policy, length, looksCloser] of games) {
    const page = await newPage();
    const opening = Array.from({ length }, (_, index) => 'ABCD'[(index * 7 + (index >> 3)) % 4]).join('+');
    await page.goto(`${address}#paging?mode=play&policy=${policy}&requests=${opening}`);
    await page.locator('.scene').waitFor();
    const closer = page.getByRole('button', { name: 'Look closer' });
    if (looksCloser) await closer.click();
    const times: [number, number][] = [];
    for (let move = 0; move < MOVES; move++)
      times.push(await page.evaluate(timeOneMove(pressKey('abcd'.charAt(move % 4)))));
    if (!looksCloser) await closer.click();
    const position = await page.locator('.position').innerText();
    if (!position.startsWith(`${length + MOVES} /`))
      throw new Error(`The moves were not all made: ${position}`);
    const [moves, later] = [times.map(([move]) => move), times.map(([, after]) => after)];
    rows.push({
      policy,
      requests: length,
      looksCloser,
      moveMs: percentile(moves, 0.5),
      moveP95Ms: percentile(moves, 0.95),
      laterFrameP95Ms: percentile(later, 0.95),
    });
    await page.close();
  }
  console.table(rows);
  if (rows.some(({ moveP95Ms, laterFrameP95Ms }) => Math.max(moveP95Ms, laterFrameP95Ms) > FRAME_MS))
    process.exitCode = 1;

  const others = [];
  for (const game of OTHER_GAMES) {
    const page = await newPage();
    await page.goto(`${address}#${game}`);
    await page.getByRole('link', { name: 'Games' }).waitFor();
    const times = await timeOtherGame(page);
    others.push({ game, moveMs: percentile(times, 0.5), moveP95Ms: percentile(times, 0.95) });
    await page.close();
  }
  console.table(others);
  if (others.some(({ moveMs }) => moveMs > FRAME_MS)) process.exitCode = 1;
});
