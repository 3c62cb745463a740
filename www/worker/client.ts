// Long work, off the page's thread. The worker comes from a blob, so it also starts from disk.
import { wasmBytes } from '../core/packed.ts';
import type { FromWorker, ToWorker } from './protocol.ts';

interface Call {
  resolve(output: never): void;
  reject(error: Error): void;
  report?(progress: never): void;
}

/** What a job's promise rejects with when its worker is stopped. */
export class Cancelled extends Error {}

/** A second instance of the core. `script` is the `?script` import of a file that calls `serveJobs`. */
export class CoreWorker<Jobs extends { [Name in keyof Jobs]: (input: never, report: never) => unknown }> {
  readonly #worker: Worker;
  readonly #address: string;
  readonly #started: Promise<void>;
  readonly #calls = new Map<number, Call>();
  #nextId = 0;
  #isStopped = false;

  constructor(script: string) {
    this.#address = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
    this.#worker = new Worker(this.#address);
    this.#worker.addEventListener('message', ({ data }: MessageEvent<FromWorker>) => this.#receive(data));
    this.#worker.addEventListener('error', () =>
      this.#rejectAll(new Error('This page does not allow a worker to run.')),
    );
    this.#started = wasmBytes().then((wasm) => this.#send({ wasm }));
  }

  run<Name extends keyof Jobs & string>(
    job: Name,
    input: Parameters<Jobs[Name]>[0],
    report?: Parameters<Jobs[Name]>[1],
  ): Promise<Awaited<ReturnType<Jobs[Name]>>> {
    if (this.#isStopped) return Promise.reject(new Cancelled('Cancelled.'));
    const id = this.#nextId++;
    return new Promise((resolve, reject) => {
      this.#calls.set(id, { resolve, reject, report });
      this.#started.then(() => this.#send({ id, job, input })).catch(reject);
    });
  }

  /** Cancels its jobs and frees its memory. */
  stop(): void {
    this.#isStopped = true;
    this.#worker.terminate();
    URL.revokeObjectURL(this.#address);
    this.#rejectAll(new Cancelled('Cancelled.'));
  }

  #send(message: ToWorker): void {
    this.#worker.postMessage(message);
  }

  #receive(message: FromWorker): void {
    const call = this.#calls.get(message.id);
    if ('progress' in message) return call?.report?.(message.progress as never);
    this.#calls.delete(message.id);
    if ('error' in message) call?.reject(new Error(message.error));
    else call?.resolve(message.output as never);
  }

  #rejectAll(error: Error): void {
    this.#calls.forEach((call) => call.reject(error));
    this.#calls.clear();
  }
}
