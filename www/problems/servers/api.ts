import { type Amount, type RunProblem, runProblem } from '../../core/calls.ts';

/** Numbers, or in the plane pairs of numbers. */
export type Places = ArrayLike<Amount | ArrayLike<Amount>> | string;

export interface ServersOptions {
  /** `greedy` (the default), `double-coverage` or `work-function`. */
  strategy?: string;
  servers: Places;
  requests: Places;
  /** `line` (the default), `circle`, `plane` or `equal`. */
  space?: string;
  /** Of the circle. The default is 12. */
  circumference?: Amount;
}

export type Servers = RunProblem<ServersOptions>;

export const api: Servers = runProblem('servers');
