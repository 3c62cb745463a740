import { type Amount, costProblem, type CostProblem } from '../../core/calls.ts';

export interface SkiOptions {
  rent: Amount;
  buy: Amount;
  /** `break-even` (the default), `buy-now`, `never`, `buy-on`, `coin`, `optimal-random` or `predicted`. */
  strategy?: string;
  /** The good day on which `buy-on` buys. The default is 5. */
  day?: number;
  /** On tails `coin` buys on day αM. The default is (√5 − 1)/2. */
  alpha?: Amount;
  /** The good days that `predicted` is told of. The default is 15. */
  prediction?: number;
  /** The λ of `predicted`. The default is 0.5. */
  trust?: Amount;
}

/** `days` counts the good days. */
export type Ski = CostProblem<SkiOptions, { days: number }>;

export const api: Ski = costProblem('ski');
