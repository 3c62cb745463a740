// The start of a long generated input, under a setting that the reader is changing.
import type { Picture } from './drawing.ts';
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
