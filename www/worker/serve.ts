// The worker's side.
import { messageOf } from '../core/errors.ts';
import start from '../generated/core.js';
import type { FromWorker, Job, ToWorker } from './protocol.ts';

interface Hooks {
  /** Once the core may be called. */
  onReady?(): void;
  onSend?(): void;
}

/** Makes this script a worker that runs these jobs. */
export function serveJobs(
  jobs: Record<string, Job<never, unknown, unknown>>,
  { onReady, onSend }: Hooks = {},
): void {
  let ready: Promise<unknown> | undefined;
  const send = (message: FromWorker): void => {
    onSend?.();
    postMessage(message);
  };
  addEventListener('message', async ({ data }: MessageEvent<ToWorker>) => {
    if ('wasm' in data) {
      ready = start({ module_or_path: data.wasm }).then(onReady);
      return;
    }
    const { id, job, input } = data;
    try {
      await ready;
      send({ id, output: await jobs[job]?.(input as never, (progress) => send({ id, progress })) });
    } catch (error) {
      send({ id, error: messageOf(error) });
    }
  });
}
