// The chase as a cache, and what each probe costs a mouse that cannot be seen.
import { boardOf } from '../../../core/game.ts';
import type { MouseScene, Scenario } from '../../../generated/types/index.ts';
import { factOf } from '../task.ts';
import { barRow, type Picture, range, textRow, written } from './drawing.ts';
import { faultRow, pageRow } from './run.ts';

const sceneOf = (game: Scenario): MouseScene => boardOf(game).scene as unknown as MouseScene;

export const chase: Picture = (game) => {
  const { grid, spots } = sceneOf(game);
  const mouse = grid.blocks.find(({ isOpt }) => !isOpt);
  if (!mouse || grid.skipped > 0) return undefined;
  const places = mouse.columns.map(({ frames }) => frames[0] ?? '');
  // The spot that the mouse leaves takes the frame of the spot that it runs to.
  let [frames, last] = [range(1, spots).map(String), mouse.start[0]];
  frames = frames.filter((spot) => spot !== last);
  const emptySpots = places.map((place) => {
    [frames, last] = [frames.map((spot) => (spot === place ? (last ?? '') : spot)), place];
    return frames;
  });
  const frameRow = (frame: number) => ({
    ...textRow(
      `Frame ${frame + 1}`,
      emptySpots.map((empty) => empty[frame] ?? ''),
    ),
    parts: ['cache'],
    since: 'cache',
  });
  return {
    title: 'The chase, probe by probe.',
    rows: [
      { ...pageRow('Probe', grid.requests), parts: ['probes'] },
      faultRow(mouse, 'alg', 'Found'),
      { ...textRow('Mouse is now in', places, 'alg'), parts: ['mouse'] },
      ...range(0, spots - 2).map(frameRow),
    ],
  };
};

/** On a game that left one spot alone. */
export const quietSpot: Picture = (game) => {
  const { grid, spots } = sceneOf(game);
  const quiet = range(1, spots).find((spot) => !grid.requests.includes(String(spot)));
  if (grid.skipped > 0 || quiet === undefined) return undefined;
  const boards = grid.requests.map((_, index) => boardOf({ ...game, step: index + 1 }));
  const runs = boards.map((board) => factOf(board, 'alg'));
  const safety = boards.map(({ scene }) => (scene as unknown as MouseScene).chances[quiet - 1]?.text ?? '');
  return {
    title: 'The random mouse, probe by probe.',
    rows: [
      { ...pageRow('Probe', grid.requests), parts: ['probes'] },
      { ...textRow(`Safe in ${quiet}`, safety), parts: ['safety'] },
      { ...barRow({ alg: runs }, spots - 1), parts: ['runs'] },
      { ...textRow('Runs so far', runs, 'alg'), parts: ['runs'] },
    ],
    values: { quiet: String(quiet), alg: written(runs.at(-1) ?? 0) },
  };
};
