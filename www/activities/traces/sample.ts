// The trace that the screen opens on. docs/traces.md says how it was recorded.
import type { Source } from './trace-session.ts';
import packed from './true.lackey.gz';

export function sampleSource(): Source {
  return {
    name: 'A Linux program starting up',
    about: 'The loads and stores of /bin/true.',
    file: new Blob([Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0))]),
    options: {},
  };
}
