// Ski rental: costs and ratios, season by season and rule by rule.
import { call } from '../../../core/calls.ts';
import { boardOf } from '../../../core/game.ts';
import type { CostOutcome, Scenario, SkiScene } from '../../../generated/types/index.ts';
import { factOf } from '../task.ts';
import { barRow, byColumn, including, partsIf, type Picture, range, textRow, written } from './drawing.ts';

type Rule = Record<string, string | number>;

const SEASONS = range(1, 12);
/** A ratio is wider than a cost, and this many fit on a phone. */
const RATIO_SEASONS = range(1, 11);
const SEASON_LABEL = 'Days of snow';

const run = call<Rule, CostOutcome>('ski', 'run');
const worstRatio = call<Rule, number>('ski', 'ratio');

/** A game's prices and results, and the rule that its skier followed. */
function seasonOf(game: Scenario) {
  const board = boardOf(game);
  const prices = { rent: factOf(board, 'rent'), buy: factOf(board, 'buy') };
  const replies = game.settings.replies?.split(' ') ?? [];
  const [alg, opt] = [factOf(board, 'alg'), factOf(board, 'opt')];
  const day = replies.indexOf('buy') + 1;
  const own: Rule = day > 0 ? { strategy: 'buy-on', day } : { strategy: 'never' };
  const rule: Rule = game.settings.strategy ? { strategy: game.settings.strategy } : own;
  // Bad days cost nothing, so a season is as long as its good days.
  const days = game.settings.strategy ? game.moves.filter((move) => move === 'good').length : board.steps;
  const outcomes = (other: Rule, seasons = SEASONS): CostOutcome[] =>
    seasons.map((length) => run({ ...prices, ...other, days: length }));
  const ratios = (other: Rule, seasons = RATIO_SEASONS): number[] =>
    outcomes(other, seasons).map(({ cost, opt: best }) => cost / best);
  const breakEven = prices.buy / prices.rent;
  return { prices, rule, day, days, alg, opt, breakEven, outcomes, ratios };
}

const highestAt = (values: number[]): number => values.indexOf(Math.max(...values));

function costRows(label: string, outcomes: CostOutcome[]) {
  const [alg, opt] = [outcomes.map(({ cost }) => cost), outcomes.map((outcome) => outcome.opt)];
  const plain = (costs: number[]): string[] => costs.map(String);
  return [
    barRow({ alg, opt }),
    textRow(label, plain(alg), 'alg'),
    textRow('OPT', plain(opt), 'opt'),
    textRow(SEASON_LABEL, SEASONS),
  ];
}

export const ownSeasons: Picture = (game) => {
  const { rule, day, days, alg, opt, outcomes, ratios } = seasonOf(game);
  if (days > SEASONS.length) return undefined;
  const [all, worst] = [outcomes(rule), highestAt(ratios(rule, SEASONS))];
  return {
    title: 'What your rule costs, in every season up to 12 days.',
    rows: byColumn(costRows('You', all), (column) =>
      partsIf({ played: column + 1 === days, worst: column === worst }),
    ),
    values: {
      rule: day > 0 ? `buy on day ${day}` : 'always rent',
      days: written(days),
      alg: written(alg),
      opt: written(opt),
      worstDays: `${worst + 1} ${worst === 0 ? 'day' : 'days'}`,
      worstAlg: written(all[worst]?.cost ?? 0),
      worstOpt: written(all[worst]?.opt ?? 0),
    },
  };
};

export const breakEvenSeasons: Picture = (game) => {
  const { breakEven, outcomes } = seasonOf(game);
  const partsOf = (column: number): string[] =>
    partsIf({
      short: column + 1 < breakEven,
      buying: column + 1 === breakEven,
      long: column + 1 > breakEven,
    });
  return {
    title: 'What break-even costs, in every season up to 12 days.',
    rows: byColumn(costRows('ALG', outcomes({ strategy: 'break-even' })), partsOf),
  };
};

export const seasonRatios: Picture = (game) => {
  const { rule, days, breakEven, ratios } = seasonOf(game);
  const all = ratios(rule);
  const rows = [barRow({ alg: all }), textRow('Ratio', all, 'alg'), textRow(SEASON_LABEL, RATIO_SEASONS)];
  const partsOf = (column: number): string[] =>
    partsIf({ played: column + 1 === days, long: column + 1 >= breakEven, all: true });
  return { title: 'This skier’s ratio in each season.', rows: byColumn(rows, partsOf) };
};

export const buyingDays: Picture = (game) => {
  const { prices, day, breakEven } = seasonOf(game);
  if (day === 0) return undefined;
  const days = including(range(breakEven - 6, breakEven + 4), day);
  const worst = days.map((one) => worstRatio({ ...prices, strategy: 'buy-on', day: one }));
  const rows = [barRow({ alg: worst }), textRow('Worst ratio', worst, 'alg'), textRow('Buying day', days)];
  const partsOf = (column: number, one = days[column] ?? 0): string[] =>
    partsIf({ played: one === day, early: one < breakEven, late: one > breakEven, best: one === breakEven });
  return {
    title: 'Each rule against its cruel season.',
    rows: byColumn(rows, partsOf),
    values: { day: written(day), ratio: written(worst[days.indexOf(day)] ?? 0) },
  };
};

/** On the coin's worst season, which ends on the day on which tails buys. */
export const coinSeasons: Picture = (game) => {
  const { rule, days, breakEven, ratios } = seasonOf(game);
  const [heads, tails, mix] = [
    ratios({ strategy: 'break-even' }),
    ratios({ strategy: 'buy-on', day: days }),
    ratios(rule),
  ];
  const lit = (label: string, values: number[]) =>
    byColumn([textRow(label, values)], (column) =>
      partsIf({ [label.toLowerCase()]: column === highestAt(values) }),
    );
  const rows = [
    ...lit('Heads', heads),
    ...lit('Tails', tails),
    ...[barRow({ alg: mix }), textRow('Average', mix, 'alg')].map((row) => ({ ...row, since: 'played' })),
    textRow(SEASON_LABEL, RATIO_SEASONS),
  ];
  return {
    title: 'The ratio in each season.',
    rows: byColumn(rows, (column) =>
      partsIf({ played: column + 1 === days, buying: column + 1 === breakEven }),
    ),
  };
};

export const spreadSeasons: Picture = (game) => {
  const { rule, days, ratios } = seasonOf(game);
  if (days < 1 || days > RATIO_SEASONS.length) return undefined;
  const scene = boardOf({ ...game, settings: { ...game.settings, panel: 'bars', bars: 'optimal' } }).scene;
  const bars = (scene as unknown as SkiScene).exhibit.charts[0]?.series.find(
    ({ stroke }) => stroke === 'bars',
  );
  const heights = RATIO_SEASONS.map((day) => bars?.points.find(([x]) => x === day)?.[1] ?? 0);
  const total = heights.reduce((sum, height) => sum + height);
  const chances = heights.map((height) => `${Math.round((100 * height) / total)}%`);
  const rows = [
    { ...barRow({ alg: heights }), parts: ['chances'] },
    { ...textRow('Chance to buy', chances, 'alg'), parts: ['chances'] },
    ...byColumn(
      [
        textRow('Day', RATIO_SEASONS),
        { ...textRow('Ratio if it ends', ratios(rule)), parts: ['flat'], since: 'played' },
      ],
      (column) => partsIf({ played: column + 1 === days }),
    ),
  ];
  return { title: 'The best spread of buying days.', rows, values: { days: written(days) } };
};
