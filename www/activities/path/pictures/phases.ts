// An input cut into phases, with each side's faults counted in them.
import type { Scenario } from '../../../generated/types/index.ts';
import { byColumn, type Drawing, partsIf, type Picture, written } from './drawing.ts';
import { bandRow, faultRow, faultsIn, isIn, lettered, pageRow, revealedAs, runOf } from './run.ts';

/** `name` gives the letter of a page. */
function phasesOf(
  game: Scenario,
  changes: Record<string, string> = {},
  name = (page: string): string => page,
): Drawing | undefined {
  const run = runOf(game, { proof: 'phases', ...changes });
  if (!run?.alg || !run.opt || !run.shifted[0]) return undefined;
  const { alg, opt, phases, shifted } = run;
  const [requests, [first]] = [run.requests.map(name), shifted];
  const partsOf = (column: number): string[] =>
    partsIf({ served: column + 1 === first?.from, others: isIn(column, first) });
  return {
    title: 'A dot is a fault.',
    rows: [
      { ...bandRow('Phase', phases, (_, index) => String(index + 1)), parts: ['phases'] },
      ...byColumn([pageRow('Request', requests)], partsOf),
      faultRow(alg, 'alg'),
      revealedAs('alg-counts', {
        ...bandRow('Faults in phase', phases, (phase) => String(faultsIn(alg, phase))),
        side: 'alg',
      }),
      { ...faultRow(opt, 'opt'), since: 'windows' },
      revealedAs('windows', {
        ...bandRow('Faults in window', shifted, (window) => String(faultsIn(opt, window))),
        side: 'opt',
      }),
    ],
    values: {
      phases: String(phases.length),
      windows: String(shifted.length),
      served: requests[(first?.from ?? 0) - 1] ?? '',
      alg: String(faultsIn(alg)),
      opt: String(faultsIn(opt)),
      k: String(alg.size),
      requests: String(requests.length),
      length: written(requests.length / phases.length),
    },
  };
}

export const phasesAndWindows: Picture = (game) => phasesOf(game);

/** Without OPT's rows. */
export const phases: Picture = (game) => {
  const drawing = phasesOf(game);
  return drawing && { ...drawing, rows: drawing.rows.filter(({ side }) => side !== 'opt') };
};

/** Two phases and the request that ends them, of a long generated input. */
export const firstPhases: Picture = (game) =>
  phasesOf(game, { length: String(2 * Number(game.settings.k) + 1) }, lettered);
