// Rust to www/generated: the wasm, its glue, and the TypeScript types.
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { gzipSync } from 'node:zlib';

import { compress } from '../../www/core/lzma.mjs';
import { run } from './shell.ts';
import { WASM_TARGET, wasmCargo } from './wasm-cargo.ts';

export const GENERATED = 'www/generated';
/** Holds the smaller wasm of hindsight.js, under the same file names. */
export const GENERATED_FOR_WIDGETS = `${GENERATED}/widgets`;

interface Variant {
  profile: string;
  folder: string;
  cargoFlags: string[];
  /** Options of rustc that are not stable yet. */
  unstable?: string[];
  /** For wasm-opt; none skips it. */
  optimisation?: string[];
  isInWidgets?: boolean;
}

const APP: Variant = { profile: 'wasm', folder: GENERATED, cargoFlags: [], optimisation: ['-Os'] };
export const WIDGETS: Variant = {
  profile: 'wasm-widgets',
  folder: GENERATED_FOR_WIDGETS,
  cargoFlags: ['--no-default-features'],
  // A panic in wasm prints nothing, so its file and line are dead weight.
  unstable: ['-Zlocation-detail=none'],
  // Like functions that stay whole and stand together compress better.
  optimisation: [
    '-Oz',
    '--one-caller-inline-max-function-size=20',
    ...['merge-similar-functions', 'local-cse', 'code-folding'].map((pass) => `--skip-pass=${pass}`),
    '--reorder-functions-by-name',
  ],
  isInWidgets: true,
};
const QUICK: Variant = { profile: 'wasm-quick', folder: GENERATED, cargoFlags: [], isInWidgets: true };

function build({ profile, folder, cargoFlags, unstable = [], optimisation, isInWidgets }: Variant): void {
  const { cargo, flags, targetFolder, env } = wasmCargo();
  const target = ['--target', WASM_TARGET, '--target-dir', targetFolder];
  run(
    cargo,
    ['build', '--locked', '-p', 'hindsight-wasm', '--profile', profile, ...target, ...flags, ...cargoFlags],
    {
      ...env,
      ...(unstable.length > 0 && { RUSTC_BOOTSTRAP: '1' }),
      // Panic messages hold source paths, which should not say where the build ran.
      CARGO_ENCODED_RUSTFLAGS: [`--remap-path-prefix=${homedir()}=~`, ...unstable].join('\x1f'),
    },
  );

  const compiled = `${targetFolder}/${WASM_TARGET}/${profile}/hindsight_wasm.wasm`;
  const stamp = `${folder}/source.sha256`;
  const digest = createHash('sha256')
    .update(readFileSync(compiled))
    .update(String(optimisation))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;

  run('cargo', [
    'run',
    '--locked',
    '-p',
    'hindsight-bindgen',
    '--profile',
    'bindgen',
    '--',
    compiled,
    folder,
  ]);
  const wasm = `${folder}/core_bg.wasm`;
  if (optimisation)
    run('node', ['node_modules/binaryen/bin/wasm-opt', ...optimisation, '--strip-debug', wasm, '-o', wasm]);
  // Compressed before it becomes base64, which would otherwise hide its patterns from gzip.
  if (optimisation) run('node', ['--import', 'tsx', 'scripts/lib/zopfli.ts', wasm]);
  else writeFileSync(`${wasm}.gz`, gzipSync(readFileSync(wasm), { level: 1 }));
  if (isInWidgets) writeFileSync(`${wasm}.lzma`, compress(readFileSync(wasm), optimisation ? 8 : 1));
  writeFileSync(stamp, digest);
}

/** `quick` makes one unoptimised wasm serve for both: for looking at a change, not for shipping. */
export function buildWasm(quick: boolean): void {
  if (!quick) return [APP, WIDGETS].forEach(build);
  build(QUICK);
  for (const file of ['core.js', 'core.d.ts', 'core_bg.wasm.gz', 'core_bg.wasm.lzma', 'source.sha256'])
    cpSync(`${GENERATED}/${file}`, `${GENERATED_FOR_WIDGETS}/${file}`);
}

export function buildTypes(): void {
  const folder = `${GENERATED}/types`;
  rmSync(folder, { recursive: true, force: true });
  run('cargo', ['test', '--locked', '--quiet', '-p', 'hindsight-core', '--lib', 'export_bindings']);
  const exports = readdirSync(folder).map((file) => `export type * from './${file.replace(/\.ts$/, '')}';\n`);
  writeFileSync(`${folder}/index.ts`, exports.join(''));
}
