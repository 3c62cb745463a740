// Starts this script's core, once.
import start from '../generated/core.js';
import { wasmBytes } from './packed.ts';

let loading: Promise<void> | undefined;

/** Resolves once the functions of the core may be called. */
export function loadCore(): Promise<void> {
  loading ??= (async () => void (await start({ module_or_path: await wasmBytes() })))();
  return loading;
}
