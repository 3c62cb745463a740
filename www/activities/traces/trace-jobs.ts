// Holds one trace. Ending the worker is how the trace's memory is freed.
import { LoadedTrace, TraceStudy } from '../../generated/core.js';
import type { Jobs } from './jobs.ts';

declare class FileReaderSync {
  readAsArrayBuffer(blob: Blob): ArrayBuffer;
}

/** A file is read in about this many pieces, which is how often progress is told. */
const PIECES = 200;
const REPORT_EVERY_MS = 120;

let study: TraceStudy;
/** If so, each run ends with a report, which tells the sandbox that the code has returned. */
let hasCode = false;
/** Counts interruptions, so that earlier work can see that it is no longer wanted. */
let turn = 0;

/** Lets waiting messages in. Unlike a timer, this is not slowed in a hidden tab. */
function breathe(): Promise<unknown> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener('message', () => resolve(port1.close()));
    port1.start();
    port2.postMessage(null);
  });
}

export const traceJobs: Jobs = {
  canRead(file) {
    try {
      return Boolean(new FileReaderSync().readAsArrayBuffer(file.slice(0, 1)));
    } catch {
      return false;
    }
  },

  read({ file, options, code }, report) {
    const size = file instanceof Blob ? file.size : file.byteLength;
    const piece = Math.min(Math.max(Math.ceil(size / PIECES), 1 << 17), 1 << 22);
    let done = 0;
    const next = (): Uint8Array => {
      report(Math.min(done / Math.max(size, 1), 1));
      const part = file.slice(done, (done += piece));
      return new Uint8Array(part instanceof Blob ? new FileReaderSync().readAsArrayBuffer(part) : part);
    };
    const trace = LoadedTrace.read(next, size, options);
    const reading = trace.reading();
    study = new TraceStudy(trace, code);
    hasCode = code !== undefined;
    return reading;
  },

  async study(settings, report) {
    // Settings that are refused interrupt nothing.
    study.report(settings);
    const ownTurn = ++turn;
    for (let hasMore = true, waitMs = REPORT_EVERY_MS / 3; hasMore; waitMs = REPORT_EVERY_MS) {
      const due = performance.now() + waitMs;
      do hasMore = study.advance(settings);
      while (hasMore && !hasCode && performance.now() < due);
      report(study.report(settings));
      await breathe();
      if (turn !== ownTurn) return;
    }
  },

  pause: () => void turn++,
  stretchLink: (settings) => study.stretchLink(settings),
};
