// Double Coverage's potential, as OPT raises it and the rule spends it.
import type { ServersEntry, ServersScene } from '../../../generated/types/index.ts';
import { type Picture, type Row, type Side, textRow, written } from './drawing.ts';
import { dueAs, proofScene, totalsOf } from './proof-scene.ts';
import { pageRow } from './run.ts';

export const serverSavings: Picture = (game) => {
  const { board, scene } = proofScene<ServersScene>(game);
  const { entries = [], start = 0 } = scene.proof ?? {};
  if (entries.length < board.steps) return undefined;
  const row = (label: string, name: Exclude<keyof ServersEntry, 'request' | 'places'>, side?: Side): Row =>
    textRow(
      label,
      entries.map((entry) => entry[name]),
      side,
    );
  const places = (label: string, index: 0 | 1, side: Side): Row =>
    textRow(
      label,
      entries.map((entry) => entry.places[index]),
      side,
    );
  return {
    title: `The jar starts with ${written(start)}.`,
    rows: [
      pageRow(
        'Call',
        entries.map(({ request }) => request),
      ),
      dueAs('opt', row('OPT drives', 'opt', 'opt')),
      places('OPT’s vans', 1, 'opt'),
      dueAs('raised', row('Jar after OPT', 'raised')),
      dueAs('alg', row('The rule drives', 'alg', 'alg')),
      places('The rule’s vans', 0, 'alg'),
      dueAs('lowered', row('Jar after the rule', 'potential')),
    ],
    values: { ...totalsOf(board), start: written(start) },
  };
};
