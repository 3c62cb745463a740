// Lets the slow parts of a view wait until the quick ones are on screen.
import type { ReactiveControllerHost } from 'lit';

/** In which frame after a move each is drawn. Together they would overrun one. */
const TURNS = { instruments: 2, requests: 3 };
const LAST_TURN = Math.max(...Object.values(TURNS));

export type SlowPart = keyof typeof TURNS;

export class SlowParts {
  #frames = LAST_TURN;
  readonly #host: ReactiveControllerHost;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  /** False while the part should stay as it is. */
  isDue(part: SlowPart): boolean {
    return this.#frames >= TURNS[part];
  }

  /** Keeps the slow parts out of the next frame, and then brings them up to date in turn. */
  postpone(): void {
    if (this.#frames < LAST_TURN) return;
    this.#frames = 0;
    const count = (): void => {
      if (++this.#frames < LAST_TURN) requestAnimationFrame(count);
      if (Object.values(TURNS).includes(this.#frames)) this.#host.requestUpdate();
    };
    requestAnimationFrame(count);
  }
}
