// The elevator: each wait against its worst arrival.
import { call } from '../../../core/calls.ts';
import { boardOf } from '../../../core/game.ts';
import { factOf } from '../task.ts';
import { barRow, byColumn, including, partsIf, type Picture, range, textRow, written } from './drawing.ts';

const WAITS = range(0, 10).map((index) => 5 * index);

const worstRatio = call<Record<string, string | number>, number>('elevator', 'ratio');

/** On a game that ended on the stairs. */
export const waits: Picture = (game) => {
  const board = boardOf(game);
  const [elevator, stairs] = [factOf(board, 'elevator'), factOf(board, 'stairs')];
  const [own, best] = [factOf(board, 'alg') - stairs, stairs - elevator];
  if (!(own >= 0)) return undefined;
  const all = including(WAITS, own);
  const worst = all.map((wait) => worstRatio({ elevator, stairs, strategy: 'wait-for', wait }));
  const rows = [barRow({ alg: worst }), textRow('Worst ratio', worst, 'alg'), textRow('Wait (s)', all)];
  const partsOf = (column: number, wait = all[column] ?? 0): string[] =>
    partsIf({ played: wait === own, early: wait < best, late: wait > best, best: wait === best });
  return {
    title: 'Each wait against its cruel elevator.',
    rows: byColumn(rows, partsOf),
    values: { wait: written(own), ratio: written(worst[all.indexOf(own)] ?? 0) },
  };
};
