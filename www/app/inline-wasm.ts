// index.html carries its wasm after its script, so that the script can start while the wasm arrives.
import { unpack } from '../core/unpack.ts';

/** The text of a data block, once the event of the same name says that all of it is there. */
export function inlineWasm(id: 'small-core' | 'whole-core'): Promise<string> {
  return new Promise((resolve) => {
    // In a page that was cut off, the text is partial or missing, and unpacking it will fail.
    const read = (): void => resolve(document.getElementById(id)?.textContent ?? '');
    addEventListener(id, read);
    addEventListener('DOMContentLoaded', read);
  });
}

const wholeCore = inlineWasm('whole-core');

/** In the app, this stands in for core/packed.ts. */
export const wasmBytes = async (): Promise<ArrayBuffer> => unpack(await wholeCore);
