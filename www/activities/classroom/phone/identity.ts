// Who this phone is. It outlives a reload, a night's sleep and a change of network.
import { readStored, writeStored } from '../../../shell/storage.ts';

const KEY = 'hindsight.class.phone';
const VERSION = 1;

/** A choice that the server has not acknowledged yet. */
export interface Pending {
  room: string;
  question: string;
  choice: string;
}

export interface Identity {
  version: number;
  /** Made here, so that a join whose answer was lost cannot make a second player. */
  key: string;
  name: string;
  pending?: Pending;
}

function isIdentity(value: unknown): value is Identity {
  const { version, key, name } = (value ?? {}) as Partial<Identity>;
  return version === VERSION && typeof key === 'string' && typeof name === 'string';
}

export function loadIdentity(): Identity {
  const known = [readStored(KEY), history.state].find(isIdentity);
  if (known) return known;
  // Unlike randomUUID, this works over plain http.
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return {
    version: VERSION,
    key: Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(''),
    name: '',
  };
}

export function saveIdentity(identity: Identity): void {
  if (writeStored(KEY, identity)) return;
  try {
    // Where storage is blocked, the tab's history still survives a reload.
    history.replaceState(identity, '');
  } catch {
    // Safari limits how often that may be done. The key was written the first time.
  }
}
