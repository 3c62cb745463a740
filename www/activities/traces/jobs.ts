// What the page asks of the trace's worker.
import type { ReadOptions } from '../../core/trace.ts';
import type { Reading, TraceReport } from '../../generated/types/index.ts';
import type { Job } from '../../worker/protocol.ts';

export type Settings = Record<string, string>;

export type Jobs = {
  canRead: Job<Blob, boolean>;
  /** Reports the share of the file that has been read. */
  read: Job<{ file: Blob | ArrayBuffer; options: ReadOptions; code?: string }, Reading, number>;
  /** Reports the results so far, until they are whole, or `study` or `pause` is called. */
  study: Job<Settings, void, TraceReport>;
  pause: Job<undefined, void>;
  stretchLink: Job<Settings, string>;
};
