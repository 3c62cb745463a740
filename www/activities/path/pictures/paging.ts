// The first pictures of paging: a cache, the requests to come, and Belady's exchange.
import { boardOf, decodeLink } from '../../../core/game.ts';
import { byColumn, partsIf, type Picture } from './drawing.ts';
import { faultRow, faultsIn, pageRow, runOf, victimsOf } from './run.ts';

export const cacheAndRequests: Picture = (game) => {
  const run = runOf(game);
  return (
    run?.alg && {
      title: 'A cache, and its requests from left to right.',
      rows: [pageRow('Cache', run.alg.start), pageRow('Requests', run.requests)],
    }
  );
};

export const requests: Picture = (game) => {
  const run = runOf(game);
  return run && { title: 'The requests, from left to right.', rows: [pageRow('Requests', run.requests)] };
};

/** For a reader who runs the cache on a typed list. Served requests are left out until the end. */
export const future: Picture = (game) => {
  const { steps, over } = boardOf(game);
  const pages = game.settings.requests
    ?.split(',')
    .map((page, at) => (over || at >= steps ? page : undefined));
  const rows = byColumn([pageRow('Requests', pages ?? [])], (column) => partsIf({ now: column === steps }));
  return { title: 'The future, from the lit request on.', rows };
};

/** OPT's choice, had it been handed this cache with these requests to come. */
function bestVictim(cache: string[], rest: string[]): string | undefined {
  const opt = runOf(decodeLink('paging'), {
    mode: 'watch',
    initial: cache.join(),
    requests: rest.join(),
  })?.opt;
  return opt && victimsOf(opt)[0];
}

/** On a game in which the reader evicted a page that was needed sooner than another. */
export const exchange: Picture = (game) => {
  const run = runOf(game);
  if (!run?.alg || !run.opt) return undefined;
  const { requests: pages, alg, opt } = run;
  const victims = victimsOf(alg);
  const choices = victims.map((victim, at) => {
    const best = victim && bestVictim(alg.columns[at - 1]?.frames ?? alg.start, pages.slice(at));
    const [back = -1, bestBack = -1] = [victim, best].map((page) => pages.indexOf(page ?? '', at));
    return { at, victim, best, back, bestBack };
  });
  const slip = choices.find(({ victim, best, back }) => victim !== best && back >= 0);
  if (!slip?.victim || !slip.best) return undefined;
  const partsOf = (column: number): string[] =>
    partsIf({ choice: column === slip.at, back: column === slip.back, furthest: column === slip.bestBack });
  return {
    title: 'A dot is a fault.',
    rows: [
      ...byColumn(
        [pageRow('Request', pages), faultRow(alg, 'alg', 'You'), pageRow('You evict', victims, 'alg')],
        partsOf,
      ),
      ...[faultRow(opt, 'opt'), pageRow('OPT evicts', victimsOf(opt), 'opt')].map((row) => ({
        ...row,
        parts: ['opt'],
        since: 'opt',
      })),
    ],
    values: {
      victim: slip.victim,
      best: slip.best,
      when: slip.bestBack < 0 ? 'never needed again' : 'not needed until later',
      alg: String(faultsIn(alg)),
      opt: String(faultsIn(opt)),
    },
  };
};
