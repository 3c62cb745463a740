import { type Requests, withTrace } from '../../core/trace.ts';
import { pagingPar, pagingPotential, pagingRatio } from '../../generated/core.js';
import type { ParReport, PotentialReport, RatioReport } from '../../generated/types/index.ts';

export interface SolverOptions {
  /** A deterministic online policy. `ratio` and `potential` also take `random-mark`. */
  policy: string;
  k: number;
  /** The rules of `custom`. */
  design?: string;
  /** For the policy `code`: JavaScript that defines `class Policy`. It runs with your rights. */
  code?: string;
}

export interface RatioOptions extends SolverOptions {
  /** OPT's frames, from 1 to k. The default is k. */
  h?: number;
  /** The most states to visit, up to 2,000,000. The default is 40,000 for k ≤ 6, and 500,000 above. */
  budget?: number;
  /** How many different pages the adversary may use, from k + 1 up. The default is no limit, and for code k + 1 or k + 2. */
  pages?: number;
}

export interface ParOptions extends SolverOptions {
  /** Requests are among the pages 1 to this. */
  pages: number;
  turns: number;
}

export interface Solver {
  /** The competitive ratio for k ≤ 16, with a witness from an empty cache. Check `exact`. */
  ratio(options: RatioOptions): RatioReport;
  /** The potential that proves the ratio, along the requests, from the cache 1..k. Refused if there is none. */
  potential(options: RatioOptions & { requests: Requests }): PotentialReport;
  /** The most ALG − OPT faults from the cache 1..k. A game too large to search exactly is refused. */
  par(options: ParOptions): ParReport;
}

export const solver: Solver = {
  ratio: pagingRatio,
  potential: (options) =>
    withTrace(options?.requests, 'requests', (trace) => pagingPotential(options, trace)),
  par: pagingPar,
};
