import { readFileSync } from 'node:fs';

/** A source file as if it had been saved on Unix: with LF line ends, and no byte order mark. */
export function readText(path: string): string {
  return readFileSync(path, 'utf8')
    .replace(/^\ufeff/, '')
    .replaceAll('\r\n', '\n');
}
