// Move-to-front's list beside OPT's, and the account of its inversions.
import type { ListEntry, ListScene } from '../../../generated/types/index.ts';
import { partsIf, type Picture, type Row, type Side, textRow } from './drawing.ts';
import { dueAs, proofScene, totalsOf } from './proof-scene.ts';
import { pageRow } from './run.ts';

export const twoLists: Picture = (game) => {
  const [ours = [], theirs = []] = proofScene<ListScene>(game).scene.proof?.lists ?? [];
  return {
    title: 'The front is on the left.',
    rows: [pageRow('Move-to-front', ours, 'alg'), pageRow('OPT', theirs, 'opt')],
  };
};

/** On the latest request that passed items of both kinds. */
export const lastSearch: Picture = (game) => {
  const drawings = game.moves.map((_, time) => {
    const { proof, request } = proofScene<ListScene>(game, time + 1).scene;
    const [ours, theirs] = [proofScene<ListScene>(game, time).scene.alg.items, proof?.lists[1] ?? []];
    const isAhead = (item: string, list: string[]): boolean =>
      list.indexOf(item) < list.indexOf(request ?? '');
    const partsOf = (item: string): string[] =>
      partsIf({
        wanted: item === request,
        shared: isAhead(item, ours) && isAhead(item, theirs),
        inverted: isAhead(item, ours) && !isAhead(item, theirs),
      });
    const row = (label: string, list: string[], side: Side): Row => ({
      label,
      side,
      cells: list.map((page) => ({ page, parts: partsOf(page) })),
    });
    return {
      title: `The two lists as request ${time + 1} finds them.`,
      rows: [row('Move-to-front', ours, 'alg'), row('OPT', theirs, 'opt')],
      values: { item: request ?? '', cost: String(proof?.entries.at(-1)?.alg) },
      kinds: new Set(ours.flatMap(partsOf)).size,
    };
  });
  return drawings.findLast(({ kinds }) => kinds === 3);
};

export const inversionAccount: Picture = (game) => {
  const { board, scene } = proofScene<ListScene>(game);
  const entries = scene.proof?.entries ?? [];
  const row = (label: string, name: Exclude<keyof ListEntry, 'item'>, side?: Side): Row =>
    textRow(
      label,
      entries.map((entry) => entry[name]),
      side,
    );
  return {
    title: 'OPT’s costs are those of its plan for the whole game.',
    rows: [
      pageRow(
        'Request',
        entries.map(({ item }) => item),
      ),
      dueAs('cost', row('Real cost', 'alg', 'alg')),
      dueAs('jar', row('In the jar', 'inversions')),
      dueAs('charged', row('Charged', 'charged', 'alg')),
      dueAs('allowed', row('2 × OPT’s cost', 'allowed', 'opt')),
    ],
    values: totalsOf(board),
  };
};
