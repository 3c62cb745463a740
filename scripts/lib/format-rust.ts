import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './shell.ts';

const PROBLEMS = 'crate/core/src/problems';

/** rustfmt does not follow the modules that a registry's macro declares, so it is given their files. */
export function formatRust(...flags: string[]): void {
  const files = readdirSync(PROBLEMS, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.rs'),
  );
  run('cargo', ['fmt', '--all', '--', ...flags]);
  run('rustfmt', ['--edition', '2024', ...flags, ...files.map((file) => join(PROBLEMS, file))]);
}
