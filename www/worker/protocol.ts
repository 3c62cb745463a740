// What passes between the page and its worker.

/** Runs in the worker, where it may call the core. `report` tells the page how far it is. */
export type Job<Input, Output, Progress = never> = (
  input: Input,
  report: (progress: Progress) => void,
) => Output | Promise<Output>;

export type ToWorker = { wasm: ArrayBuffer } | { id: number; job: string; input: unknown };
export type FromWorker = { id: number } & ({ progress: unknown } | { output: unknown } | { error: string });

/** Sent from a sandbox while a user's code runs. Any other message means that it has returned. */
export const PULSE = 'pulse';

export interface Thread {
  post(message: ToWorker): void;
  end(): void;
}

/** Starts a script. After `fail`, the thread is of no more use. */
export type Launch = (
  script: string,
  receive: (message: FromWorker) => void,
  fail: (error: Error) => void,
) => Thread;
