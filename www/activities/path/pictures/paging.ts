// The first pictures of paging: a cache, and the requests to come.
import { boardOf } from '../../../core/game.ts';
import { byColumn, partsIf, type Picture } from './drawing.ts';
import { pageRow, runOf } from './run.ts';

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
