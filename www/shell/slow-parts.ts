// Lets the slow parts of a view wait until the quick ones are on screen.
import type { ReactiveControllerHost } from 'lit';

export class SlowParts {
  /** False while the slow parts should stay as they are. */
  areDue = true;
  readonly #host: ReactiveControllerHost;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  /** Keeps the slow parts out of the next frame, and brings them up to date in the one after. */
  postpone(): void {
    if (!this.areDue) return;
    this.areDue = false;
    requestAnimationFrame(() =>
      requestAnimationFrame(() => {
        this.areDue = true;
        this.#host.requestUpdate();
      }),
    );
  }
}
