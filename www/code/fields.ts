// An object's own fields, to be drawn beside its cache.
import type { OwnField } from '../generated/types/index.ts';
import { firstOf, isList, written } from './written.ts';

const MOST_FIELDS = 12;
const MOST_TILES = 64;
/** A longer value does not fit beside its page's tile. */
const LONGEST_BESIDE = 24;

/** Each key with its value, or each item with none. */
function entriesOf(value: unknown): [unknown, string][] {
  const beside = ([key, part]: [unknown, unknown]): [unknown, string] => [key, written(part)];
  if (value instanceof Map) return firstOf(value, MOST_TILES).map(beside);
  if (value instanceof Set || isList(value))
    return firstOf<unknown>(value, MOST_TILES).map((item) => [item, '']);
  if (typeof value === 'object' && value) return firstOf(Object.entries(value), MOST_TILES).map(beside);
  return [[value, '']];
}

export function ownFields(policy: object, isPage: (value: unknown) => boolean): OwnField[] {
  const field = ([key, value]: [string, unknown]): OwnField => {
    const entries = entriesOf(value);
    const fits =
      entries.length <= MOST_TILES &&
      entries.every(([page, text]) => isPage(page) && text.length <= LONGEST_BESIDE);
    return {
      name: `this.${key}`.toWellFormed(),
      text: written(value),
      pages: fits ? (entries as [string, string][]) : [],
    };
  };
  return Object.entries(policy)
    .filter(([, value]) => typeof value !== 'function')
    .slice(0, MOST_FIELDS)
    .map(field);
}
