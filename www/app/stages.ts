// index.html arrives in two stages. The first has the problems and the widgets' wasm, which is half
// the size of the whole one. The second has the whole core and the other screens.
import { useGameCore } from '../core/game-core.ts';
import { loadCore } from '../core/load.ts';
import { unpack } from '../core/unpack.ts';
import * as small from '../generated/widgets/core.js';
import { inlineWasm } from './inline-wasm.ts';

export type SecondStage = typeof import('./second-stage.ts');

export const firstStage: Promise<void> = inlineWasm('small-core').then(async (packed) => {
  await small.default({ module_or_path: await unpack(packed) });
  useGameCore(small);
});

export async function secondStage(): Promise<SecondStage> {
  await Promise.all([firstStage, loadCore()]);
  useGameCore();
  return import('./second-stage.ts');
}
