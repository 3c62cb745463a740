// Random marking's chances of a fault, and Yao's table.
import { act, boardOf } from '../../../core/game.ts';
import type { PagingScene, Scenario } from '../../../generated/types/index.ts';
import { factOf } from '../task.ts';
import {
  asFraction,
  byColumn,
  type Drawing,
  partsIf,
  type Picture,
  range,
  type Row,
  textRow,
  written,
} from './drawing.ts';
import { bandRow, faultRow, isIn, pageRow, revealedAs, type Run, runOf, victimsOf } from './run.ts';

function chancesOf(game: Scenario, run: Run, showsKinds: boolean): Drawing | undefined {
  const { requests, opt, phases } = run;
  if (!opt) return undefined;
  const totals = range(0, requests.length).map((step) => factOf(boardOf({ ...game, step }), 'alg'));
  const costOf = (from: number, to: number): number => (totals[to] ?? 0) - (totals[from] ?? 0);
  const chances = requests.map((_, column) => costOf(column, column + 1));
  // The first request for a page in a phase is clean unless the phase before, or the start, had that page.
  const kinds = requests.map((page, column) => {
    const index = phases.findIndex((phase) => isIn(column, phase));
    const [phase, last] = [phases[index], phases[index - 1]];
    if (!phase || requests.slice(phase.from, column).includes(page)) return '';
    return (last ? requests.slice(last.from, last.to) : opt.start).includes(page) ? 'stale' : 'clean';
  });
  const rows = [
    pageRow('Request', requests),
    ...(showsKinds ? [textRow('Page is', kinds)] : []),
    textRow('Chance of fault', chances.map(asFraction), 'alg'),
  ];
  return {
    title: 'Random marking, request by request.',
    rows: [
      bandRow('Phase', phases, (_, index) => String(index + 1)),
      ...byColumn(rows, (column) => [kinds[column] ?? '']),
      revealedAs('sums', {
        ...bandRow('Sum', phases, ({ from, to }) => written(costOf(from, to))),
        side: 'alg',
      }),
      { ...faultRow(opt, 'opt', 'OPT’s faults'), since: 'opt-faults' },
    ],
  };
}

/** On a game with only one page more than the cache holds. */
export const faultChances: Picture = (game) => {
  const run = runOf(game);
  if (!run?.opt || new Set([...run.opt.start, ...run.requests]).size > run.opt.size + 1) return undefined;
  return chancesOf(game, run, false);
};

export const cleanAndStale: Picture = (game) => {
  const run = runOf(game);
  return run && chancesOf(game, run, true);
};

/** On a game of one eviction: each way to make it, against each request that could come next. */
export const yaoTable: Picture = (game) => {
  const run = runOf(game);
  if (!run?.alg) return undefined;
  const { start } = run.alg;
  const [own] = victimsOf(run.alg);
  const pages = [...start, ...run.requests];
  const afterEvicting = (victim: string): number[] =>
    pages.map((next) => {
      const settings = { mode: 'evict', initial: start.join(), requests: [...run.requests, next].join() };
      const { scene } = act({ ...game, settings }, { move: victim }).board;
      return Number((scene as unknown as PagingScene).pending !== null);
    });
  const atRandom = pages.map((next) => {
    const input = {
      ...game,
      settings: { initial: start.join(), policy: 'random-mark' },
      moves: [...run.requests, next],
    };
    const [before = 0, after = 0] = [1, 2].map((step) => factOf(boardOf({ ...input, step }), 'alg'));
    return after - before;
  });
  const row = (label: string, faults: number[], parts: string[], averagePart: string): Row => {
    const average = faults.reduce((sum, fault) => sum + fault) / faults.length;
    const cells = faults.map((fault) => ({ text: asFraction(fault), parts }));
    return {
      label,
      cells: [...cells, { text: asFraction(average), isBand: true, span: 2, parts: [averagePart] }],
    };
  };
  const [mix] = byColumn([row('At random', atRandom, ['mix'], 'mix-average')], (column) =>
    partsIf({ worst: column === atRandom.indexOf(Math.max(...atRandom)) }),
  );
  return {
    title: 'Faults on the next request.',
    rows: [
      {
        label: 'Next is',
        cells: [...pages.map((page) => ({ page })), { text: 'Average', isBand: true, span: 2 }],
      },
      ...start.map((victim) =>
        row(`Evict ${victim}`, afterEvicting(victim), partsIf({ played: victim === own }), 'averages'),
      ),
      ...(mix ? [{ ...mix, side: 'alg' as const, since: 'mix' }] : []),
    ],
    values: { victim: own ?? '' },
  };
};

export const randomPhases: Picture = (game) => {
  const run = runOf(game);
  if (!run?.opt) return undefined;
  const { requests, phases, opt } = run;
  const isNewInPhase = (column: number): boolean =>
    phases.some(
      (phase) => isIn(column, phase) && requests.indexOf(requests[column] ?? '', phase.from) === column,
    );
  return {
    title: 'Requests drawn by a four-sided die.',
    rows: [
      { ...bandRow('Phase', phases, (_, index) => String(index + 1)), parts: ['phases'] },
      ...byColumn([pageRow('Request', requests)], (column) =>
        partsIf({ new: isNewInPhase(column), requests: true }),
      ),
      { ...faultRow(opt, 'opt', 'OPT’s faults'), since: 'opt-faults' },
    ],
  };
};
