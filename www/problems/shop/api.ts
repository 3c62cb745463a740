import { type Amount, type RunProblem, runProblem } from '../../core/calls.ts';

export interface ShopOptions {
  /** `first` (the default), `behind` or `random`. */
  strategy?: string;
  /** Job 2's machines: each of 1 to m, once. */
  order: ArrayLike<Amount> | string;
}

export type Shop = RunProblem<ShopOptions>;

export const api: Shop = runProblem('shop');
