import { type Amount, costProblem, type CostProblem } from '../../core/calls.ts';

export interface CowOptions {
  /** `zigzag` (the default) or `random`. */
  strategy?: string;
  /** The default is the best: 2, or about 3.591 for `random`. */
  growth?: Amount;
}

/** A negative `gate` is on the left. */
export type Cow = CostProblem<CowOptions, { gate: Amount }>;

export const api: Cow = costProblem('cow');
