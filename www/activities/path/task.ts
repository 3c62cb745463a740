// Whether a game has done what a step asks.
import { act, boardOf, decodeLink } from '../../core/game.ts';
import type { Action, Board, Scenario } from '../../generated/types/index.ts';
import type { Condition, Task } from './lesson.ts';

/** An expected cost is a sum of fractions, and may miss a round figure by a hair. */
const TOLERANCE = 1e-9;

/** NaN while it has no value, so that no condition holds of it. */
export function factOf(board: Board, name: string): number {
  const { score, step, steps, over, fields } = board;
  const facts: Record<string, number | boolean | null> = {
    alg: score.alg.value,
    opt: score.opt.value,
    ratio: score.ratio,
    bound: score.guarantee?.kind === 'proven' ? score.guarantee.ratio : null,
    steps: step,
    over,
    watched: step === steps,
  };
  return Number(facts[name] ?? fields.find((field) => field.name === name)?.value);
}

export function isDone({ until }: Task, board: Board): boolean {
  return until.every(({ fact, least, most = Infinity }) => {
    const value = factOf(board, fact);
    return value >= least - TOLERANCE && value <= most + TOLERANCE;
  });
}

/** Totals and steps never fall, so one that has passed its limit stays past it. */
export function isOutOfReach(task: Task, board: Board): boolean {
  const isPassed = ({ fact, most = Infinity }: Condition): boolean =>
    ['alg', 'opt', 'steps'].includes(fact) && factOf(board, fact) > most + TOLERANCE;
  return task.until.some(isPassed) || (board.over && !isDone(task, board));
}

export function played(link: string, actions: Action[]): Scenario {
  return actions.reduce((scenario, action) => act(scenario, action).scenario, decodeLink(link));
}

/** Undefined for a saved link that no longer opens, or is of another problem than the task. */
export function reopened(task: Task, link?: string): Scenario | undefined {
  try {
    const scenario = decodeLink(link ?? '');
    boardOf(scenario);
    return link && scenario.problem === decodeLink(task.link).problem ? scenario : undefined;
  } catch {
    return undefined;
  }
}
