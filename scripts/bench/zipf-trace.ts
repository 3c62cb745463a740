// The benchmark's input: independent Zipf(1) requests, as an oracleGeneral file or as CSV.
import { closeSync, openSync, writeSync } from 'node:fs';

const RECORD = 24;
const RECORDS_A_WRITE = 1 << 16;

/** Marsaglia's xorshift32, as fractions. The same file comes out every time. */
function fractions(): () => number {
  let state = 2463534242;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

export function drawRanks(length: number, pages: number, random = fractions()): Uint32Array {
  let total = 0;
  const cumulative = Float64Array.from({ length: pages }, (_, rank) => (total += 1 / (rank + 1)));
  return new Uint32Array(length).map(() => {
    const target = random() * total;
    let [low, high] = [0, pages - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((cumulative[middle] ?? 0) < target) low = middle + 1;
      else high = middle;
    }
    return low;
  });
}

/** A page's id is its rank, from 1, as in libCacheSim's own generator. */
export function writeZipfTrace(path: string, length: number, pages: number): void {
  const ranks = drawRanks(length, pages, fractions());
  const upcoming = new Int32Array(pages).fill(-1);
  const next = new Int32Array(length);
  for (let time = length - 1; time >= 0; time--) {
    const rank = ranks[time] ?? 0;
    next[time] = upcoming[rank] ?? -1;
    upcoming[rank] = time + 1;
  }
  const file = openSync(path, 'w');
  const records = new DataView(new ArrayBuffer(RECORD * RECORDS_A_WRITE));
  for (let first = 0; first < length; first += RECORDS_A_WRITE) {
    const part = ranks.subarray(first, first + RECORDS_A_WRITE);
    part.forEach((rank, index) => {
      const [offset, nextUse] = [index * RECORD, next[first + index] ?? -1];
      records.setUint32(offset, first + index, true);
      records.setUint32(offset + 4, rank + 1, true);
      records.setUint32(offset + 12, 1, true);
      records.setInt32(offset + 16, nextUse, true);
      records.setInt32(offset + 20, nextUse >> 31, true);
    });
    writeSync(file, records, 0, part.length * RECORD);
  }
  closeSync(file);
}

/** The same requests as rows of `time,key,size`, with keys such as `user:9e3779b1`. */
export function writeZipfCsv(path: string, length: number, pages: number): void {
  const ranks = drawRanks(length, pages, fractions());
  // An odd multiplier gives each rank a key of its own.
  const keyOf = (rank: number): string => `user:${(Math.imul(rank + 1, 0x9e3779b1) >>> 0).toString(16)}`;
  const file = openSync(path, 'w');
  writeSync(file, 'time,key,size\n');
  for (let first = 0; first < length; first += RECORDS_A_WRITE) {
    const row = (rank: number, index: number): string =>
      `${first + index},${keyOf(rank)},${100 + (rank % 4000)}\n`;
    writeSync(file, Array.from(ranks.subarray(first, first + RECORDS_A_WRITE), row).join(''));
  }
  closeSync(file);
}
