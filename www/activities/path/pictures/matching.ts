// Each of OPT's rides, and the ride of Greedy's that it is blamed on.
import type { MatchingScene } from '../../../generated/types/index.ts';
import { byColumn, partsIf, type Picture, textRow } from './drawing.ts';
import { proofScene, totalsOf } from './proof-scene.ts';
import { pageRow } from './run.ts';

export const blamedRides: Picture = (game) => {
  const { board, scene } = proofScene<MatchingScene>(game);
  if (!scene.proof || scene.skipped > 0) return undefined;
  const { greedy, opt, blamed } = scene.proof;
  const names = scene.riders.map(({ name }) => name);
  const drivers = (taken: (number | null)[]): (string | undefined)[] =>
    taken.map((driver) => (driver === null ? undefined : String(driver + 1)));
  const rows = [
    textRow('Rider', names),
    pageRow('Greedy’s driver', drivers(greedy), 'alg'),
    { ...pageRow('OPT’s driver', drivers(opt), 'opt'), parts: ['opt'] },
    {
      ...textRow(
        'Blamed on',
        blamed.map((rider) => (rider === null ? '' : `${names[rider]}’s`)),
      ),
      parts: ['blamed'],
      since: 'same-rider',
    },
  ];
  const partsOf = (rider: number): string[] =>
    partsIf({ 'same-rider': blamed[rider] === rider, 'same-driver': (blamed[rider] ?? rider) !== rider });
  return {
    title: 'A gap means that the rider got no driver.',
    rows: byColumn(rows, partsOf),
    values: totalsOf(board),
  };
};
