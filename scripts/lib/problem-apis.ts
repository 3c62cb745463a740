// Gathers each problem's api.ts for hindsight.mjs. The registry in www cannot do it: its views need a page.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { GENERATED } from './build-wasm.ts';

export function buildProblemApis(): void {
  const folders = readdirSync('www/problems', { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const names = folders.map(({ name }) => name);
  const typeOf = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
  const lines = [
    ...names.map(
      (name) => `import { api as ${name}, type ${typeOf(name)} } from '../problems/${name}/api.ts';`,
    ),
    `export interface Problems { ${names.map((name) => `${name}: ${typeOf(name)};`).join(' ')} }`,
    `export const problems: Problems = { ${names.join(', ')} };`,
  ];
  mkdirSync(GENERATED, { recursive: true });
  writeFileSync(`${GENERATED}/problem-apis.ts`, `${lines.join('\n')}\n`);
}
