// An object's fields as one text. Two objects get the same text only if no code could tell them apart.
import type { OtherMemory } from '../generated/types/index.ts';

/** What stands in the way of such a text. */
export class Opaque {
  constructor(readonly memory: OtherMemory) {}
}

const KINDS: unknown[] = [
  null,
  ...[Object, Array, Map, Set].map(({ prototype }) => prototype),
  ...[
    Int8Array,
    Uint8Array,
    Int16Array,
    Uint16Array,
    Int32Array,
    Uint32Array,
    Float32Array,
    Float64Array,
  ].map(({ prototype }) => prototype),
];

function primitive(value: unknown): string {
  return typeof value === 'string'
    ? JSON.stringify(value)
    : Object.is(value, -0)
      ? '-0'
      : `${value}${(typeof value)[0]}`;
}

/** The values of a Map or a Set, whatever its class has made of their methods. */
function contents(object: object): unknown[] {
  if (object instanceof Map) return [...Map.prototype.entries.call(object)].flat();
  return object instanceof Set ? [...Set.prototype.values.call(object)] : [];
}

/** `declared` has the code's own classes. Objects are numbered as they are met, so links and rings count too. */
export function stateOf(policy: object, declared: unknown[]): string | Opaque {
  const kinds = [...KINDS, ...declared.map((value) => Object(value).prototype)];
  const met = new Map<unknown, number>([[policy, 0]]);
  const [owners, buffers] = [['this'], new Set<unknown>()];
  let text = '';
  for (const [object, number] of met as Map<object, number>) {
    let name = owners[number] ?? '';
    const opaque = (kind: 'opaque' | 'function'): Opaque => new Opaque({ kind, name });
    const write = (value: unknown): void => {
      if (typeof value === 'symbol' || Object(value) === value) {
        if (!met.has(value)) met.set(value, owners.push(name) - 1);
        text += `#${met.get(value)},`;
      } else text += `${primitive(value)},`;
    };
    if (typeof object === 'function') return opaque('function');
    const kind = kinds.indexOf(Object.getPrototypeOf(object));
    if (kind < 0) return opaque('opaque');
    if (ArrayBuffer.isView(object)) {
      if (buffers.has(object.buffer) || object.byteLength < object.buffer.byteLength) return opaque('opaque');
      buffers.add(object.buffer);
    }
    text += `${kind}${Object.isExtensible(object) ? '{' : '['}`;
    contents(object).forEach(write);
    text += ';';
    for (const key of Reflect.ownKeys(object)) {
      if (number === 0) name = `this.${String(key)}`;
      const { value, get, set, writable, enumerable, configurable } =
        Object.getOwnPropertyDescriptor(object, key) ?? {};
      if (get || set) return opaque('function');
      write(key);
      write(value);
      if (!(writable && enumerable && configurable)) text += `${writable}${enumerable}${configurable}`;
    }
  }
  return text;
}

/** How many values this one holds, plus the largest of their numbers and lengths. */
export function bulkOf(root: unknown): number {
  const met = new Set([root]);
  let [count, largest] = [0, 0];
  for (const value of met) {
    if (typeof value === 'string') largest = Math.max(largest, value.length);
    else if (typeof value === 'number' || typeof value === 'bigint')
      largest = Math.max(largest, Number.isFinite(Number(value)) ? Math.abs(Number(value)) : 0);
    else if (typeof value === 'object' && value) {
      const inside = [...contents(value), ...Object.values(value)];
      count += inside.length;
      inside.forEach((part) => met.add(part));
    }
  }
  return count + largest;
}
