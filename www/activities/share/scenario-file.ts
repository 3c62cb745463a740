// A scenario as a JSON file.
import { boardOf } from '../../core/game.ts';
import type { Scenario } from '../../generated/types/index.ts';

const MAX_MEGABYTES = 50;
const KEYS = ['version', 'problem', 'settings', 'seed', 'moves', 'step'];

export function writeScenario({ version, problem, settings, seed, moves, step }: Scenario): string {
  return `${JSON.stringify({ version, problem, settings, seed, moves, step: step ?? null }, null, 2)}\n`;
}

function parse(text: string): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw new Error('It is not JSON, or it was cut off.');
  }
  if (!isRecord(value) || !('version' in value))
    throw new Error('It is JSON, but not a Hindsight scenario: it has no “version”.');
  return value;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Somebody who edits a file by hand writes 3 for "3". */
function asText(value: unknown): unknown {
  return typeof value === 'number' ? String(value) : value;
}

/** Throws an error that names the cause, unless the file holds a scenario that has a board. */
export async function readScenario(file: File): Promise<Scenario> {
  if (file.size > MAX_MEGABYTES * 1e6) throw new Error(`A scenario file has at most ${MAX_MEGABYTES} MB.`);
  const given = parse(await file.text());
  const { version, problem, settings = {}, seed = 1, moves = [], step = null } = given;
  // The version is judged first, since a newer file may differ in every other way.
  boardOf({ version, problem: 'paging' } as Scenario);
  const stray = Object.keys(given).find((key) => !KEYS.includes(key));
  if (stray !== undefined)
    throw new Error(`A scenario has no “${stray.slice(0, 40)}”, only ${KEYS.join(', ')}.`);
  if (typeof problem !== 'string') throw new Error('It names no “problem”.');
  if (!isRecord(settings)) throw new Error('Its “settings” must be an object.');
  if (!Array.isArray(moves)) throw new Error('Its “moves” must be a list.');
  const texts = Object.fromEntries(Object.entries(settings).map(([name, value]) => [name, asText(value)]));
  const scenario = { version, problem, settings: texts, seed, moves: moves.map(asText), step } as Scenario;
  boardOf(scenario);
  return scenario;
}
