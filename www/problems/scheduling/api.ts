import { type Amount, type RunProblem, runProblem } from '../../core/calls.ts';

export interface SchedulingOptions {
  /** `greedy` (the default), `round-robin` or `lpt`. */
  strategy?: string;
  machines: Amount;
  /** Their lengths. */
  jobs: ArrayLike<Amount> | string;
}

export type Scheduling = RunProblem<SchedulingOptions>;

export const api: Scheduling = runProblem('scheduling');
