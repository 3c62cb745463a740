// The start of a long generated input, under a setting that the reader is changing.
import { boardOf } from '../../../core/game.ts';
import type { PagingScene } from '../../../generated/types/index.ts';
import { type Picture, range, textRow } from './drawing.ts';
import { faultRow, lettered, pageRow, runOf } from './run.ts';

const SHOWN = 12;

export const firstFaults: Picture = (game) => {
  // More requests are run than shown, so that the last ones shown are served with a future.
  const run = runOf(game, { length: String(3 * SHOWN) });
  if (!run?.alg || !run.opt) return undefined;
  const rows = [
    pageRow('Request', run.requests.map(lettered)),
    faultRow(run.alg, 'alg', 'ALG'),
    faultRow(run.opt, 'opt', 'OPT'),
  ];
  return {
    title: 'How the input starts. A dot is a fault.',
    rows: rows.map((row) => ({ ...row, cells: row.cells.slice(0, SHOWN) })),
  };
};

/** What the policy is told at each of the first requests, beside what it would be told without noise. */
export const forecasts: Picture = (game) => {
  const steps = range(1, SHOWN - 2);
  const scenes = (changes = {}): PagingScene[] =>
    steps.map(
      (step) =>
        boardOf({ ...game, step, settings: { ...game.settings, ...changes } })
          .scene as unknown as PagingScene,
    );
  const told = ({ alg }: PagingScene): string => alg.memory.badges[alg.touched ?? 0] ?? '';
  const noisy = scenes();
  return {
    title: 'How the input starts. Each request comes with a forecast of when its page is back.',
    rows: [
      textRow('Number', steps),
      pageRow(
        'Request',
        noisy.map(({ request }) => lettered(request ?? '')),
      ),
      textRow('Forecast', noisy.map(told), 'alg'),
      textRow('Really', scenes({ noise: '0' }).map(told), 'opt'),
    ],
  };
};
