import { type Requests, withTrace } from '../../core/trace.ts';
import { pagingCurve } from '../../generated/core.js';
import type { PolicyOptions } from './policy-options.ts';

export interface CurveOptions extends PolicyOptions {
  requests: Requests;
  /** Numbers of frames, in any order. */
  sizes: ArrayLike<number>;
  /** The pages cached at the start, oldest first. A smaller cache starts with the newest of them. */
  initial?: Requests;
}

export interface Curves {
  /** The faults for each size. LRU takes one pass for all of them. */
  curve(options: CurveOptions): number[];
}

export const curves: Curves = {
  curve(options) {
    if (typeof options !== 'object' || options === null) throw new Error('The options must be an object.');
    const { sizes, requests, initial } = options;
    if (!Array.isArray(sizes) && !ArrayBuffer.isView(sizes))
      throw new Error('sizes must be an array of numbers.');
    return withTrace(initial ?? [], 'initial', (start) =>
      withTrace(requests, 'requests', (trace) => pagingCurve(options, Array.from(sizes), trace, start)),
    );
  },
};
