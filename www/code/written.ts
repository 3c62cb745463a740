// A value as it would be written in code, cut short.

const MOST_ITEMS = 16;
const MOST_CHARACTERS = 160;
const MOST_DEPTH = 3;

export function written(value: unknown): string {
  const text = inFull(value, []);
  return (text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text).toWellFormed();
}

/** The first of them, and one more if there are more. */
export function firstOf<Item>(items: Iterable<Item>, count: number): Item[] {
  const first: Item[] = [];
  for (const item of items) if (first.push(item) > count) break;
  return first;
}

function inFull(value: unknown, around: unknown[]): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, MOST_CHARACTERS));
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'number')
    return String(Number.isInteger(value) ? value : Number(value.toPrecision(4)));
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Promise) return 'a promise';
  if (around.includes(value) || around.length === MOST_DEPTH) return '…';
  const inner = (part: unknown): string => inFull(part, [...around, value]);
  const listed = <Item>(items: Iterable<Item>, write: (item: Item) => string): string =>
    firstOf(items, MOST_ITEMS)
      .map((item, index) => (index === MOST_ITEMS ? '…' : write(item)))
      .join(', ');
  if (value instanceof Map)
    return `Map {${listed(value, ([key, part]) => `${inner(key)} → ${inner(part)}`)}}`;
  if (value instanceof Set) return `Set {${listed(value, inner)}}`;
  if (isList(value)) return `[${listed(value, inner)}]`;
  return `{${listed(Object.entries(value), ([key, part]) => `${key}: ${inner(part)}`)}}`;
}

export function isList(value: unknown): value is unknown[] {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}
