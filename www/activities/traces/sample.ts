// The trace that the screen opens on. docs/traces.md says how it was recorded.
import { sampleFile } from '../../generated/core.js';
import type { Source } from './trace-session.ts';

export function sampleSource(): Source {
  return {
    name: 'A Linux program starting up',
    about: 'The loads and stores of /bin/true.',
    file: new Blob([new Uint8Array(sampleFile())]),
    options: {},
  };
}
