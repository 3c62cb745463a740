import { type Amount, type RunProblem, runProblem } from '../../core/calls.ts';

export interface ListOptions {
  /** `mtf` (the default), `transpose`, `count`, `static`, `timestamp` or `bit`. */
  strategy?: string;
  items: ArrayLike<Amount> | string;
  requests: ArrayLike<Amount> | string;
  /** `standard` (the default), `partial` or `paid`. */
  costs?: string;
}

export type List = RunProblem<ListOptions>;

export const api: List = runProblem('list');
