// The code of the core's starters, for benchmarks and tests.
import { readText } from './text.ts';

export function starters(): Record<string, string> {
  const source = readText('crate/core/src/problems/paging/code/starters.rs');
  const found = [...source.matchAll(/name: "(\w+)",[^]*?code: "\\\n([^"]*)"/g)];
  return Object.fromEntries(found.map(([, name, code]) => [name, code]));
}
