// Belady's exchange: the reader's first slip, and their game with that slip mended.
import { act, boardOf, decodeLink } from '../../../core/game.ts';
import type { Block, PagingScene, Scenario, Turn } from '../../../generated/types/index.ts';
import { byColumn, partsIf, type Picture, type Row, type Side } from './drawing.ts';
import { faultRow, faultsIn, pageRow, runOf, victimsOf } from './run.ts';

/** An eviction, beside OPT's from the same cache. `back` and `bestBack` are −1 for a page that never returns. */
interface Slip {
  at: number;
  victim: string;
  best: string;
  back: number;
  bestBack: number;
}

function firstSlip(own: Block, requests: string[]): Slip | undefined {
  const compare = (victim: string | undefined, at: number): Slip[] => {
    if (victim === undefined) return [];
    const initial = (own.columns[at - 1]?.frames ?? own.start).join();
    const opt = runOf(decodeLink('paging'), {
      mode: 'watch',
      initial,
      requests: requests.slice(at).join(),
    })?.opt;
    const best = (opt && victimsOf(opt)[0]) ?? victim;
    return [{ at, victim, best, back: requests.indexOf(victim, at), bestBack: requests.indexOf(best, at) }];
  };
  return victimsOf(own)
    .flatMap(compare)
    .find(({ victim, best, back }) => victim !== best && back >= 0);
}

/** Plays the game again: OPT's choice at the slip, and elsewhere as near to the reader's as can be. */
function mended(own: Block, requests: string[], slip: Slip): Block | undefined {
  const victims = victimsOf(own);
  const scenario: Scenario = {
    ...decodeLink('paging'),
    settings: { mode: 'evict', initial: own.start.join(), requests: requests.join() },
  };
  let turn: Turn = { scenario, board: boardOf(scenario) };
  while (!turn.board.over) {
    const { steps: at, scene } = turn.board;
    const spare = (scene as unknown as PagingScene).alg.frames.filter(
      (page) => !own.columns[at]?.frames.includes(page),
    );
    const copied = spare.find((page) => page === victims[at]) ?? spare[0] ?? '';
    turn = act(turn.scenario, { move: at === slip.at ? slip.best : copied });
  }
  return runOf(turn.scenario)?.alg;
}

/** On a game in which the reader evicted a page that was needed sooner than another. */
export const exchange: Picture = (game) => {
  const { requests = [], alg, opt } = runOf(game) ?? {};
  const slip = alg && firstSlip(alg, requests);
  const changed = slip && mended(alg, requests, slip);
  if (!changed || !opt) return undefined;
  const partsOf = (column: number): string[] =>
    partsIf({ choice: column === slip.at, back: column === slip.back, furthest: column === slip.bestBack });
  const rowsOf = (block: Block, side: Side, who: string, evicts: string): Row[] => [
    faultRow(block, side, who),
    pageRow(evicts, victimsOf(block), side),
  ];
  const later = (part: string, rows: Row[]): Row[] =>
    rows.map((row) => ({ ...row, parts: [part], since: part }));
  const onlyIn = (one: Block, other: Block): (string | undefined)[] =>
    one.columns.map(({ frames }, at) => frames.find((page) => !other.columns[at]?.frames.includes(page)));
  const mendedRows = later('mended', [
    ...rowsOf(changed, 'alg', 'Mended', 'It evicts'),
    pageRow('Only it holds', onlyIn(changed, alg), 'alg'),
    pageRow('Only you hold', onlyIn(alg, changed), 'alg'),
  ]);
  return {
    title: `The cache starts with ${alg.start.join(', ')}. A dot is a fault.`,
    rows: [
      ...byColumn(
        [pageRow('Request', requests), ...rowsOf(alg, 'alg', 'You', 'You evict'), ...mendedRows],
        partsOf,
      ),
      ...later('opt', rowsOf(opt, 'opt', 'OPT', 'OPT evicts')),
    ],
    values: {
      victim: slip.victim,
      best: slip.best,
      when: slip.bestBack < 0 ? 'never needed again' : 'not needed until later',
      alg: String(faultsIn(alg)),
      mended: String(faultsIn(changed)),
      opt: String(faultsIn(opt)),
    },
  };
};
