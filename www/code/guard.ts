// What instrumented code reports to: it stops a call that does not end, and knows where a throw began.
import type { CodeTrouble } from '../generated/types/index.ts';
import { written } from './written.ts';

/** The clock is read once in this many turns of a loop, or calls. */
const FUEL = 64;
const LONGEST_CALL_MS = 1000;
/** A loop that fills memory must be stopped before a second is over. */
const MOST_TURNS = 5_000_000;
const MOST_TURNS_A_FRAME = 20;
const PULSE_MS = 200;
const ENDLESS = Symbol('endless');

const pulse = { beat: undefined as (() => void) | undefined, last: -Infinity };

/** `beat` is called when code starts to run, and then several times a second. */
export function onPulse(beat: () => void): void {
  pulse.beat = beat;
}

/** Notes that whoever hears the pulse takes the code to have returned. */
export function restPulse(): void {
  pulse.last = -Infinity;
}

export class Guard {
  fuel = 0;
  /** The latest statement or field outside any function. */
  line = 0;
  #calls = 0;
  #k = 0;
  #watched = { call: -1, since: 0, turns: 0 };
  #blamed?: { thrown: unknown; line: number };

  /** Before each call from the core. */
  enter(k: number): void {
    this.#calls++;
    this.#k = k;
    if (pulse.last < 0 && pulse.beat) this.fuel = 0;
  }

  /** Once it has thrown it throws at every turn, so that no `catch` keeps the call going. */
  refuel(): void {
    const now = performance.now();
    if (this.#watched.call !== this.#calls) this.#watched = { call: this.#calls, since: now, turns: 0 };
    const watched = this.#watched;
    watched.turns += FUEL;
    if (now - watched.since > LONGEST_CALL_MS || watched.turns > MOST_TURNS + MOST_TURNS_A_FRAME * this.#k)
      throw ENDLESS;
    this.fuel = FUEL;
    if (now - pulse.last < PULSE_MS) return;
    pulse.last = now;
    pulse.beat?.();
  }

  /** Each function that a throw passes through calls this. The first is where it began. */
  blame(thrown: unknown, line: number): unknown {
    if (!this.#blamed || !Object.is(this.#blamed.thrown, thrown)) this.#blamed = { thrown, line };
    return thrown;
  }

  troubleOf(thrown: unknown, policy?: object): CodeTrouble {
    const blamed = this.#blamed && Object.is(this.#blamed.thrown, thrown) ? this.#blamed.line : undefined;
    const line = blamed ?? (this.line || null);
    this.#blamed = undefined;
    if (thrown === ENDLESS) return { kind: 'endless', line };
    const text = thrown instanceof Error ? `${thrown.name}: ${thrown.message}` : written(thrown);
    // As V8 and SpiderMonkey word it, and as JavaScriptCore does.
    const name = /^ReferenceError: (?:(\w+) is not defined|Can't find variable: (\w+))/
      .exec(text)
      ?.slice(1)
      .join('');
    const member = name && name in Object(policy) ? name : null;
    return { kind: 'thrown', line, member, text: text.slice(0, 300).toWellFormed() };
  }
}
