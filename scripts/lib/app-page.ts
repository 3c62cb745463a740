// index.html, in the order that lets its first game start soonest.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { type OutputFile, transform } from 'esbuild';
import { GENERATED, GENERATED_FOR_WIDGETS } from './build-wasm.ts';
import { asAscii, compile, inlineScript } from './bundle.ts';

/** Inline modules cannot import one another, so chunks become CommonJS and share this loader. */
const LOADER = `var hindsightChunks = {};
function hindsightRequire(name) {
  const chunk = hindsightChunks[name];
  if (!chunk.exports) chunk(hindsightRequire, Object.assign(chunk, { exports: {} }));
  return chunk.exports;
}`;

async function chunkScript({ path, text }: OutputFile): Promise<string> {
  const { code } = await transform(text, {
    format: 'cjs',
    minify: true,
    supported: { 'dynamic-import': false },
  });
  // The brackets tell the browser that the function runs at once, and is not worth parsing twice.
  return inlineScript(
    `hindsightChunks['./${basename(path)}'] = (function (require, module) {${asAscii(code)}});`,
  );
}

/** A wasm as www/app/inline-wasm.ts expects it. The scripts that go with it run before it is announced. */
function inlineWasm(id: string, folder: string, scripts: string[] = []): string {
  const packed = readFileSync(`${folder}/core_bg.wasm.gz`, 'base64');
  return `<script id="${id}" type="application/gzip">${packed}</script>${scripts.join('')}${inlineScript(`dispatchEvent(new Event('${id}'))`)}`;
}

/** All the scripts of the page whose entry this is. */
export async function appScripts(entry: string): Promise<string> {
  const chunks = await compile(
    entry,
    { format: 'esm', splitting: true, outdir: 'dist' },
    { 'www/core/packed.ts': 'www/app/inline-wasm.ts' },
  );
  const scripts = async (ofSecondStage: boolean): Promise<string[]> =>
    Promise.all(
      chunks
        .filter(({ path }) => basename(path).startsWith('second-stage-') === ofSecondStage)
        .map(chunkScript),
    );
  return [
    inlineScript(LOADER),
    ...(await scripts(false)),
    inlineScript(`hindsightRequire('./${basename(entry, '.ts')}.js')`),
    inlineWasm('small-core', GENERATED_FOR_WIDGETS),
    // Last, so that compiling them does not hold up the first game.
    inlineWasm('whole-core', GENERATED, await scripts(true)),
  ].join('');
}
