// The scene of a game whose proof tab is open, which has the figures of that proof.
import { boardOf } from '../../../core/game.ts';
import type { Board, Scenario } from '../../../generated/types/index.ts';
import type { Row } from './drawing.ts';

export function proofScene<Scene>(
  game: Scenario,
  step: number | null = null,
): { board: Board; scene: Scene } {
  const board = boardOf({ ...game, step, settings: { ...game.settings, panel: 'proof' } });
  return { board, scene: board.scene as Scene };
}

export const totalsOf = ({ score }: Board): Record<string, string> => ({
  alg: score.alg.text,
  opt: score.opt.text,
});

/** A row that is a part of its own, and is hidden until that is lit. */
export const dueAs = (part: string, row: Row): Row => ({ ...row, parts: [part], since: part });
