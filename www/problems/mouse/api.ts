import { mouseOpt } from '../../generated/core.js';
import { type Requests, withTrace } from '../../core/trace.ts';

export interface Mouse {
  /** The fewest moves of a mouse that knows the probes, each from 1 to `spots`, and chooses its start. */
  opt(options: { spots: number; probes: Requests }): number;
}

export const api: Mouse = {
  opt: (options) => withTrace(options?.probes, 'probes', (probes) => mouseOpt(options, probes)),
};
