// The rules of the path on one long input.
import { boardOf } from '../../../core/game.ts';
import { factOf } from '../task.ts';
import { barRow, type Picture, textRow } from './drawing.ts';

const RULES = { lru: 'LRU', fifo: 'FIFO', mark: 'Marking', lfu: 'LFU', lifo: 'LIFO' };

export const ruleFaults: Picture = (game) => {
  const boards = Object.keys(RULES).map((policy) =>
    boardOf({ ...game, settings: { ...game.settings, policy } }),
  );
  const [alg = [], opt = [], ratios = []] = ['alg', 'opt', 'ratio'].map((fact) =>
    boards.map((board) => factOf(board, fact)),
  );
  return {
    title: 'Five rules on that program.',
    rows: [
      barRow({ alg, opt }),
      textRow('Rule', Object.values(RULES)),
      textRow('Faults', alg, 'alg'),
      textRow('OPT', opt, 'opt'),
      textRow('Ratio', ratios),
    ],
  };
};
