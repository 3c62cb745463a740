// The cruel adversary: a fault at every request, and the gaps between OPT's.
import type { Picture } from './drawing.ts';
import { bandRow, faultRow, faultsIn, pageRow, revealedAs, runOf, victimsOf } from './run.ts';

export const gaps: Picture = (game) => {
  const run = runOf(game);
  if (!run?.alg || !run.opt) return undefined;
  const { requests, alg, opt } = run;
  const starts = opt.columns.flatMap(({ fault }, column) => (fault ? [column] : []));
  const stretches = starts.map((from, index) => ({ from, to: starts[index + 1] ?? requests.length }));
  return {
    title: 'A dot is a fault.',
    rows: [
      pageRow('Request', requests),
      faultRow(alg, 'alg', 'You'),
      { ...pageRow('You evict', victimsOf(alg), 'alg'), parts: ['victims'] },
      faultRow(opt, 'opt'),
      revealedAs('gaps', {
        ...bandRow('One fault serves', stretches, ({ from, to }) => String(to - from)),
        side: 'opt',
      }),
    ],
    values: { alg: String(faultsIn(alg)), opt: String(faultsIn(opt)) },
  };
};
