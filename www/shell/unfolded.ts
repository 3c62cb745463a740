// What the user has opened on a game's screen. Only "Look closer" outlives the page.
import type { ReactiveControllerHost } from 'lit';
import type { Board, Scenario } from '../generated/types/index.ts';
import type { Term } from './scoreboard.ts';
import { readStored, writeStored } from './storage.ts';

const KEY = 'hindsight.layout';
const VERSION = 1;

function stored(): { version?: unknown; looksCloser?: unknown } {
  return Object(readStored(KEY));
}

function prefersCloser(): boolean {
  const { version, looksCloser } = stored();
  return version === VERSION && looksCloser === true;
}

export class Unfolded {
  looksCloser = false;
  showsMoreSettings = false;
  /** Whether the reasons for the verdict are on show. */
  showsWhy = false;
  term?: Term;
  readonly #host: ReactiveControllerHost & HTMLElement;

  constructor(host: ReactiveControllerHost & HTMLElement) {
    this.#host = host;
  }

  /** A game that is only watched needs its transport, and a link that names a panel means to show it. */
  resetFor({ settings }: Scenario, { playable, fields }: Board): void {
    const namesPanel = fields.some(({ place, name }) => place === 'tabs' && name in settings);
    this.looksCloser = !playable || namesPanel || prefersCloser();
    this.showsWhy = false;
  }

  /** Folds what "Why?" has opened, and goes back up to the game. */
  startAfresh(): void {
    this.looksCloser = prefersCloser();
    this.showsWhy = false;
    if (this.#host.getBoundingClientRect().top < 0) this.#host.scrollIntoView();
  }

  toggleCloser(): void {
    this.looksCloser = !this.looksCloser;
    // What a newer release has stored is left for that release.
    if (!(Number(stored().version) > VERSION))
      writeStored(KEY, { version: VERSION, looksCloser: this.looksCloser });
    this.#host.requestUpdate();
  }

  toggleMoreSettings(): void {
    this.showsMoreSettings = !this.showsMoreSettings;
    this.#host.requestUpdate();
  }

  readonly toggleTerm = (term: Term): void => {
    this.term = this.term === term ? undefined : term;
    this.#host.requestUpdate();
  };

  showWhy(): void {
    this.looksCloser = this.showsWhy = true;
    this.#host.requestUpdate();
    void this.#host.updateComplete.then(() => {
      const below = this.#host.shadowRoot?.querySelector<HTMLElement>('.below');
      below?.scrollIntoView({ block: 'nearest' });
      below?.querySelector<HTMLElement>('.reasons')?.focus({ preventScroll: true });
    });
  }
}
