// Long work, off the page's thread. The worker comes from a blob, so it also starts from disk.
import { wasmBytes } from '../core/packed.ts';
import type { FromWorker, Launch, Thread } from './protocol.ts';

interface Call {
  resolve(output: never): void;
  reject(error: Error): void;
  report?(progress: never): void;
}

/** What a job's promise rejects with when its worker is stopped. */
export class Cancelled extends Error {}

const inWorker: Launch = (script, receive, fail) => {
  const address = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  const worker = new Worker(address);
  worker.addEventListener('message', ({ data }) => receive(data));
  worker.addEventListener('error', () => fail(new Error('This page does not allow a worker to run.')));
  const end = (): void => {
    worker.terminate();
    URL.revokeObjectURL(address);
  };
  return { post: (message) => worker.postMessage(message), end };
};

/** A second instance of the core. `script` is the `?script` import of a file that calls `serveJobs`. */
export class CoreWorker<Jobs extends { [Name in keyof Jobs]: (input: never, report: never) => unknown }> {
  readonly #thread: Thread;
  readonly #started: Promise<void>;
  readonly #calls = new Map<number, Call>();
  #nextId = 0;
  #ending?: Error;

  constructor(script: string, launch: Launch = inWorker) {
    this.#thread = launch(
      script,
      (message) => this.#receive(message),
      (error) => this.stop(error),
    );
    this.#started = wasmBytes().then((wasm) => this.#thread.post({ wasm }));
  }

  get isStopped(): boolean {
    return this.#ending !== undefined;
  }

  run<Name extends keyof Jobs & string>(
    job: Name,
    input: Parameters<Jobs[Name]>[0],
    report?: Parameters<Jobs[Name]>[1],
  ): Promise<Awaited<ReturnType<Jobs[Name]>>> {
    if (this.#ending) return Promise.reject(this.#ending);
    const id = this.#nextId++;
    return new Promise((resolve, reject) => {
      this.#calls.set(id, { resolve, reject, report });
      this.#started.then(() => this.#thread.post({ id, job, input })).catch(reject);
    });
  }

  /** Cancels its jobs and frees its memory. */
  stop(ending: Error = new Cancelled('Cancelled.')): void {
    this.#ending ??= ending;
    this.#thread.end();
    this.#calls.forEach((call) => call.reject(ending));
    this.#calls.clear();
  }

  #receive(message: FromWorker): void {
    const call = this.#calls.get(message.id);
    if ('progress' in message) return call?.report?.(message.progress as never);
    this.#calls.delete(message.id);
    if ('error' in message) call?.reject(new Error(message.error));
    else call?.resolve(message.output as never);
  }
}
