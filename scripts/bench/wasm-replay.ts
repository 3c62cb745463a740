// Times dist/hindsight.mjs on a file, in a fresh process: wasm-replay.ts FILE POLICY K [whole|curve].
import { openSync, readFileSync, readSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Hindsight } from '../../www/api/index.ts';

export interface Timing {
  /** Seconds for the first run, with loading the file from disk and reading it. */
  withReading: number;
  /** Seconds for a further run. */
  loaded: number;
  /** Seconds for the curve at 50 sizes, if that was asked for. */
  curve: number;
  faults: number;
  /** All of wasm memory. It never shrinks, so this is its peak. */
  bytes: number;
}

/** The module keeps its instance to itself, so its memory is noted as it starts. */
function watchMemory(): () => number {
  const { instantiate } = WebAssembly;
  let memory: WebAssembly.Memory | undefined;
  WebAssembly.instantiate = (async (bytes: BufferSource, imports: WebAssembly.Imports) => {
    const started = await instantiate(bytes, imports);
    // Node starts wasm of its own, too.
    if (started.instance?.exports.pagingRun) memory = started.instance.exports.memory as WebAssembly.Memory;
    return started;
  }) as typeof instantiate;
  return () => memory?.buffer.byteLength ?? NaN;
}

function* piecesOf(path: string): Generator<Uint8Array> {
  const [file, buffer] = [openSync(path, 'r'), new Uint8Array(1 << 17)];
  for (let count; (count = readSync(file, buffer)) > 0;) yield buffer.subarray(0, count);
}

/** At 50 sizes, spread logarithmically from 10 to all the pages. */
function timeCurve(): number {
  const sizes = Array.from({ length: 50 }, (_, index) =>
    Math.round(10 * (requests.distinct / 10) ** (index / 49)),
  );
  const before = performance.now();
  const curve = h.paging.curve({ policy, requests, sizes });
  const seconds = (performance.now() - before) / 1000;
  for (const index of [0, 25, 45]) {
    if (curve[index] !== h.paging.run({ policy, k: sizes[index] ?? 0, requests }).faults)
      throw new Error(`The curve differs from a run with ${sizes[index]} frames.`);
  }
  return seconds;
}

const [path = '', policy = '', k, how] = process.argv.slice(2);
const memoryBytes = watchMemory();
const h: Hindsight = await (await import(pathToFileURL(resolve('dist/hindsight.mjs')).href)).load();
const start = performance.now();
const requests =
  how === 'whole'
    ? h.readTrace(readFileSync(path))
    : h.readTrace(piecesOf(path), { size: statSync(path).size });
const { faults } = h.paging.run({ policy, k: Number(k), requests });
const middle = performance.now();
h.paging.run({ policy, k: Number(k), requests });
const [withReading, loaded] = [(middle - start) / 1000, (performance.now() - middle) / 1000];
const curve = how === 'curve' ? timeCurve() : 0;
console.log(
  JSON.stringify({
    withReading,
    loaded,
    curve,
    faults,
    bytes: memoryBytes(),
  } satisfies Timing),
);
