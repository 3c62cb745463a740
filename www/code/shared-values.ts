// A picture of all that code could write to besides its own object, to be compared with a later one.

/** The globals that have no memory of their own, so that code which names them can still be solved exactly. */
export const PLAIN_GLOBALS = new Set(
  `Array BigInt Boolean Error Float32Array Float64Array Infinity Int16Array Int32Array Int8Array JSON Map Math NaN
  Number Object RangeError Set String Symbol TypeError Uint16Array Uint32Array Uint8Array arguments console isFinite isNaN
  parseFloat parseInt structuredClone undefined`.split(/\s+/),
);

/** Every value that can be reached from these or from a plain global, in a fixed order. */
export function sharedValues(roots: unknown[]): unknown[] {
  const builtIn = [...PLAIN_GLOBALS].map((name) => Reflect.get(globalThis, name));
  const iterators = [[], new Map(), new Set()].map((list) => Object.getPrototypeOf(list.values()));
  const values = [...roots, ...builtIn, ...iterators];
  const seen = new Set<unknown>();
  for (const value of values) {
    if (Object(value) !== value || seen.has(value)) continue;
    seen.add(value);
    values.push(Object.getPrototypeOf(value));
    // Behind Node's console are its streams, which change as it prints.
    const keys = value === console ? Object.keys(value) : Reflect.ownKeys(value);
    for (const key of keys) {
      values.push(key, Object.getOwnPropertyDescriptor(value, key)?.value);
    }
  }
  return values;
}
