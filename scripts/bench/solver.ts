// npm run bench:solver: the slowest ratio of each policy over every h, and of the other solved games, in wasm.
import { builtModule, DETERMINISTIC } from '../lib/solved.ts';

const TARGETS = [
  { name: 'k ≤ 6', sizes: [1, 2, 3, 4, 5, 6], limitMs: 1000 },
  { name: 'k = 8', sizes: [8], limitMs: 20_000 },
];
/** Designs with the largest counters. */
const DESIGNS = ['hit-count evict-chance top-3', 'enter-middle hit-count evict-lowest top-3 start-3'];

/** Processor time, which other work on the machine does not inflate. */
function processorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

const { paging, list, servers } = await builtModule();
const policies = paging.policies().filter(({ group }) => group === DETERMINISTIC);
const subjects: { policy: string; design?: string }[] = [
  ...policies.map(({ value }) => ({ policy: value })),
  ...DESIGNS.map((design) => ({ policy: 'custom', design })),
];

const rows = subjects.map((subject) => {
  const cells = TARGETS.map(({ name, sizes, limitMs }) => {
    let slowestMs = 0;
    for (const k of sizes) {
      for (let h = 1; h <= k; h++) {
        const started = processorMs();
        paging.ratio({ ...subject, k, h });
        slowestMs = Math.max(slowestMs, processorMs() - started);
      }
    }
    if (slowestMs > limitMs) process.exitCode = 1;
    return [`${name}, ms`, Math.round(slowestMs)];
  });
  return { policy: subject.design ?? subject.policy, ...Object.fromEntries(cells) };
});
console.table(rows);

const OTHERS_LIMIT_MS = 2000;
const EVEN_AND_UNEVEN = [7, [0, 1, 3, 6, 10, 15, 21]];
/** Each is timed on its first call, since the core keeps its latest graphs. */
const others: Record<string, (() => { exact: boolean })[]> = {
  'random-mark, k ≤ 6': [2, 3, 4, 5, 6].flatMap((k) =>
    [k + 1, undefined].map((pages) => () => paging.ratio({ policy: 'random-mark', k, pages })),
  ),
  'list update, 6 items': ['mtf', 'transpose', 'static'].flatMap((strategy) =>
    ['standard', 'partial', 'paid'].map((costs) => () => list.ratio({ strategy, costs, items: 6 })),
  ),
  '3 servers on 7 points': ['greedy', 'double-coverage'].flatMap((strategy) =>
    EVEN_AND_UNEVEN.map((points) => () => servers.ratio({ strategy, k: 3, points })),
  ),
};
console.table(
  Object.entries(others).map(([game, searches]) => {
    const times = searches.map((search) => {
      const started = processorMs();
      return search().exact ? Math.round(processorMs() - started) : Infinity;
    });
    if (Math.max(...times) > OTHERS_LIMIT_MS) process.exitCode = 1;
    return { game, 'slowest, ms': Math.max(...times) };
  }),
);
