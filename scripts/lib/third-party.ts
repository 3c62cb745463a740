// The notices of the code that is bundled: npm packages as esbuild saw them, and crates as cargo links them.
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { bundledPackages } from './bundle.ts';
import { fail, output } from './shell.ts';
import { readText } from './text.ts';
import { WASM_TARGET } from './wasm-cargo.ts';

interface Component {
  name: string;
  version: string;
  licence: string;
  authors: string[];
  folder: string;
}

interface Crate {
  name: string;
  version: string;
  license: string | null;
  authors: string[];
  source: string | null;
  manifest_path: string;
}

const RULE = '-'.repeat(78);
const OPENING = `Third-party software in Hindsight

The wasm and the class server also hold parts of Rust's standard library (MIT OR Apache-2.0, copyright The Rust
Project Contributors). Where a licence offers a choice, Hindsight takes MIT.`;

function cargo(...args: string[]): string {
  return output('cargo', [...args, '--locked']) ?? fail(`Failed: cargo ${args.join(' ')}`);
}

function crates(program: string, target: string, ...flags: string[]): Component[] {
  const tree = cargo(
    'tree',
    '-p',
    program,
    '--target',
    target,
    '--edges=normal,no-proc-macro',
    '--prefix=none',
    ...flags,
  );
  const linked = new Set(tree.split(/\r?\n/).map((line) => line.split(' ', 2).join(' ')));
  const all: Crate[] = JSON.parse(
    cargo('metadata', '--format-version=1', '--filter-platform', target),
  ).packages;
  return all
    .filter(({ name, version, source }) => source && linked.has(`${name} v${version}`))
    .map((crate) => ({ ...crate, licence: crate.license ?? '', folder: dirname(crate.manifest_path) }));
}

function npmPackage(folder: string): Component {
  const { name, version, license = '', author } = JSON.parse(readText(join(folder, 'package.json')));
  return { name, version, licence: license, authors: [author?.name ?? author ?? []].flat(), folder };
}

/** The text that a component's licence asks to be passed on. */
function noticeOf({ name, licence, authors, folder }: Component): string {
  const files = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => entry.name)
    .sort();
  const mit = licence.includes(' AND ') ? [] : files.filter((file) => /mit/i.test(file));
  const texts = (mit.length > 0 ? mit : files).map((file) => readText(join(folder, file)).trim());
  if (texts.length > 0) return texts.join('\n\n');
  if (!/\bMIT\b/.test(licence)) fail(`${name} is bundled, but has no licence file to pass on.`);
  const holders =
    authors.map((author) => author.replace(/\s*<.*/, '')).join(', ') || `the authors of ${name}`;
  return `Copyright ${holders}. Its package has no licence file: the terms are those of the MIT licence in this file.`;
}

function sections(components: Component[]): string {
  const byNotice = new Map<string, string[]>();
  for (const component of components) {
    const [notice, { name, version, licence }] = [noticeOf(component), component];
    byNotice.set(notice, [...(byNotice.get(notice) ?? []), `${name} ${version} (${licence})`]);
  }
  return [...byNotice].map(([notice, names]) => [RULE, ...names, '', notice, ''].join('\n')).join('\n');
}

/** The text of THIRD-PARTY.txt. Call it after the bundles have been made. The flags choose a build of the wasm. */
export function siteNotices(...cargoFlags: string[]): string {
  const packages = [...bundledPackages].sort().map(npmPackage);
  return `${OPENING}\n\n${sections([...packages, ...crates('hindsight-wasm', WASM_TARGET, ...cargoFlags)])}`;
}

/** What the class server adds to that, on the platform that it is built for. */
export function serverNotices(target: string): string {
  return `In the class server\n\n${sections(crates('hindsight-class', target))}`;
}
