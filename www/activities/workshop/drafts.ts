// The code that the user has written, for each assignment and for none. It outlives the page.
import { readStored, writeStored } from '../../shell/storage.ts';

const KEY = 'hindsight.code';
const VERSION = 1;

export interface Draft {
  code?: string;
  /** What a starter or a link's code has taken the place of. */
  earlier?: string;
  /** What the user last asked to run. Only that may run again without a click. */
  ran?: string;
}

function stored(): { version?: unknown; drafts?: unknown } {
  return Object(readStored(KEY));
}

const keyOf = (task: string): string => task || 'none';

export function draftOf(task: string): Draft {
  const { version, drafts } = stored();
  const entries = Object.entries(Object(version === VERSION && Object(drafts)[keyOf(task)]));
  return Object.fromEntries(entries.filter(([, text]) => typeof text === 'string'));
}

/** False if it will not outlive the page. What a newer release has stored is left for that release. */
export function keepDraft(task: string, changes: Draft): boolean {
  const { version, drafts } = stored();
  if (Number(version) > VERSION) return false;
  const draft = { ...draftOf(task), ...changes };
  return writeStored(KEY, { version: VERSION, drafts: { ...Object(drafts), [keyOf(task)]: draft } });
}
