// Choosing among several moves with a clicker's two buttons: click along to one, and rest on it.

export const DWELL_MS = 1500;

const FORWARD = ['PageDown', 'ArrowRight', 'ArrowDown'];
const BACK = ['PageUp', 'ArrowLeft', 'ArrowUp', 'Backspace'];

/** Clickers send either the page keys or the arrows. */
export function directionOf(key: string): 'forward' | 'back' | undefined {
  return FORWARD.includes(key) ? 'forward' : BACK.includes(key) ? 'back' : undefined;
}

export class Pointer {
  /** The position pointed at, if any. */
  at?: number;

  #timer?: ReturnType<typeof setTimeout>;
  readonly #choose: (position: number) => void;
  readonly #moved: () => void;

  constructor(choose: (position: number) => void, moved: () => void) {
    this.#choose = choose;
    this.#moved = moved;
  }

  /** Past either end it points at nothing, which calls the choice off. */
  move(by: 1 | -1, count: number): void {
    const next = (this.at ?? -1) + by;
    this.clear();
    if (next < 0 || next >= count) return;
    this.at = next;
    this.#timer = setTimeout(() => this.confirm(), DWELL_MS);
  }

  confirm(): void {
    const position = this.at;
    this.clear();
    if (position !== undefined) this.#choose(position);
  }

  clear(): void {
    clearTimeout(this.#timer);
    this.at = undefined;
    this.#moved();
  }
}
