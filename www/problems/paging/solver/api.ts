import { pagingPar, pagingRatio } from '../../../generated/core.js';
import type { ParReport, RatioReport } from '../../../generated/types/index.ts';

export interface SolverOptions {
  /** A deterministic online policy. */
  policy: string;
  k: number;
  /** The rules of `custom`. */
  design?: string;
}

export interface RatioOptions extends SolverOptions {
  /** OPT's frames, from 1 to k. The default is k. */
  h?: number;
  /** The most states to visit, up to 2,000,000. The default is 40,000 for k ≤ 6, and 500,000 above. */
  budget?: number;
}

export interface ParOptions extends SolverOptions {
  /** Requests are among the pages 1 to this. */
  pages: number;
  turns: number;
}

export interface Solver {
  /** The competitive ratio for k ≤ 16, with a witness from an empty cache. Check `exact`. */
  ratio(options: RatioOptions): RatioReport;
  /** The most ALG − OPT faults from the cache 1..k. A game too large to search exactly is refused. */
  par(options: ParOptions): ParReport;
}

export const solver: Solver = { ratio: pagingRatio, par: pagingPar };
