import { type Amount, type RunProblem, runProblem } from '../../core/calls.ts';

export interface SortingOptions {
  /** `insertion` (the default), `gaps` or `spread`. */
  strategy?: string;
  /** All different. */
  keys: ArrayLike<Amount> | string;
}

export type Sorting = RunProblem<SortingOptions>;

export const api: Sorting = runProblem('sorting');
