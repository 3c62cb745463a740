import { type Amount, type RunProblem, runProblem } from '../../core/calls.ts';

export interface MatchingOptions {
  /** `greedy` (the default), `random` or `ranking`. */
  strategy?: string;
  /** For each rider, the drivers who could take them. Drivers are numbered from 1. */
  riders: ArrayLike<ArrayLike<Amount>> | string;
}

export type Matching = RunProblem<MatchingOptions>;

export const api: Matching = runProblem('matching');
