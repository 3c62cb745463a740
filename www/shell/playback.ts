// The clock behind the play button.
import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** In steps a second. */
export const SPEEDS = [0.5, 1, 2, 4, 8, 30];

export class Playback implements ReactiveController {
  speed = 2;
  #timer?: ReturnType<typeof setTimeout>;
  readonly #host: ReactiveControllerHost;
  readonly #advance: () => boolean;

  /** `advance` takes one step, and says whether there are more. */
  constructor(host: ReactiveControllerHost, advance: () => boolean) {
    this.#host = host;
    this.#advance = advance;
    host.addController(this);
  }

  get playing(): boolean {
    return this.#timer !== undefined;
  }

  play(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => (this.#advance() ? this.play() : this.pause()), 1000 / this.speed);
    this.#host.requestUpdate();
  }

  pause(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.pause();
  }
}
