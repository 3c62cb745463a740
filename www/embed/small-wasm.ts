// In hindsight.js, this stands in for core/packed.ts. LZMA makes the wasm a fifth smaller than gzip does.
import { decompress } from '../core/lzma.mjs';
import { fromBase64 } from '../core/unpack.ts';
import packed from '../generated/widgets/core_bg.wasm.lzma';

export const wasmBytes = async (): Promise<ArrayBuffer> => decompress(fromBase64(packed)).slice().buffer;
