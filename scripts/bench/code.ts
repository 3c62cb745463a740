// npm run bench:code: the starters' replay and solving, in wasm and Node's JavaScript.
import { builtModule } from '../lib/solved.ts';
import { starters } from '../lib/starters.ts';
import { drawRanks } from './zipf-trace.ts';

const [REQUESTS, PAGES] = [2_000_000, 100_000];
const SIZES = [10, 1000, 10_000];
const LEAST_LRU_RATE = 1_000_000;
/** Beyond, V8 is slow to find the first item of a Set from which many have been deleted. */
const LARGEST_HELD_K = 1000;
const MOST_SOLVING_MS = 2000;

const h = await builtModule();
const requests = h.readTrace(drawRanks(REQUESTS, PAGES).join('\n'));

function timed<Result>(work: () => Result): [Result, number] {
  const started = performance.now();
  return [work(), performance.now() - started];
}

const rows = Object.entries(starters()).map(([policy, code]) => {
  const [{ exact }, solvingMs] = timed(() => h.paging.ratio({ policy: 'code', code, k: 3 }));
  if (!exact || solvingMs > MOST_SOLVING_MS) process.exitCode = 1;
  const rates = SIZES.map((k) => {
    const [{ faults }, ms] = timed(() => h.paging.run({ policy: 'code', code, k, requests }));
    if (faults !== h.paging.run({ policy, k, requests }).faults)
      throw new Error(`${policy} differs at k = ${k}.`);
    const rate = (1000 * REQUESTS) / ms;
    if (policy === 'lru' && k <= LARGEST_HELD_K && rate < LEAST_LRU_RATE) process.exitCode = 1;
    return [`k = ${k}, M/s`, Number((rate / 1e6).toFixed(1))];
  });
  return { policy, 'solved at k = 3, ms': Math.round(solvingMs), ...Object.fromEntries(rates) };
});
console.table(rows);
