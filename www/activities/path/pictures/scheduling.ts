// Greedy's time in two parts, each beside the limit on OPT that it stays under.
import type { SchedulingScene } from '../../../generated/types/index.ts';
import { barRow, byColumn, type Cell, type Picture, textRow, written } from './drawing.ts';
import { proofScene, totalsOf } from './proof-scene.ts';

export const twoLimits: Picture = (game) => {
  const { board, scene } = proofScene<SchedulingScene>(game);
  if (!scene.proof || board.score.opt.least !== null) return undefined;
  const [, { start, length, mean, longest }] = scene.proof;
  const columns = [
    { name: 'Its start', time: start, side: 'alg', parts: ['last', 'start'] },
    { name: 'Mean load', time: mean, side: 'opt', parts: ['mean'] },
    { name: 'Its length', time: length, side: 'alg', parts: ['last', 'length'] },
    { name: 'Longest job', time: longest, side: 'opt', parts: ['longest'] },
    { name: 'OPT', time: board.score.opt.value ?? 0, side: 'opt', parts: ['opt'] },
  ] as const;
  const times = columns.map(({ time }) => time);
  const bars = barRow({ alg: times });
  const coloured = ({ bars: [bar] = [] }: Cell, column: number): Cell => ({
    bars: bar && [{ ...bar, side: columns[column]?.side ?? 'alg' }],
  });
  const rows = [
    { ...bars, cells: bars.cells.map(coloured) },
    textRow('Time', times),
    textRow(
      'What',
      columns.map(({ name }) => name),
    ),
  ];
  return {
    title: 'The job that ends last, and what OPT cannot beat.',
    rows: byColumn(rows, (column) => [...(columns[column]?.parts ?? [])]),
    values: {
      ...totalsOf(board),
      start: written(start),
      length: written(length),
      mean: written(mean),
      longest: written(longest),
    },
  };
};
