// localStorage that never throws. Where it is blocked or full, values last until the page closes.

const unsaved = new Map<string, string>();

/** Undefined if nothing readable is there. The caller checks the value's shape and version. */
export function readStored(key: string): unknown {
  try {
    return JSON.parse(unsaved.get(key) ?? localStorage.getItem(key) ?? '');
  } catch {
    return undefined;
  }
}

/** False if the value will not outlive the page. */
export function writeStored(key: string, value: unknown): boolean {
  const text = JSON.stringify(value);
  try {
    localStorage.setItem(key, text);
    unsaved.delete(key);
    return true;
  } catch {
    unsaved.set(key, text);
    return false;
  }
}
