// One instance of the user's class. The core speaks in page numbers, and the code in names.
import type { CodeTrouble, OtherMemory, OwnField } from '../generated/types/index.ts';
import { ownFields } from './fields.ts';
import type { Guard } from './guard.ts';
import { sharedValues } from './shared-values.ts';
import { standIns } from './stand-ins.ts';
import { bulkOf, Opaque, stateOf } from './state.ts';
import { written } from './written.ts';

interface Policy {
  hit?(page?: string): unknown;
  load?(page?: string): unknown;
  evict(cached?: (string | undefined)[], page?: string): unknown;
}

/** Runs the text. The result gives its class, and then all that it has declared outside. */
export type Evaluate = (guard: Guard, ...standIns: unknown[]) => () => unknown[];

/** What all objects of one program share. */
export interface Context {
  evaluate: Evaluate;
  /** The globals that the code names. */
  globals: Set<string>;
  readsCached: boolean;
  guard: Guard;
  names: string[];
  /** It has no prototype. A Map takes three times as long over the pages of a real trace. */
  pages: Record<string, number>;
  states: Map<string | symbol, number>;
}

const FAILED = -1;

export class CodeObject {
  readonly #context: Context;
  readonly #k: number;
  readonly #frames: (string | undefined)[] = [];
  readonly #declared: () => unknown[];
  readonly #policy: Policy;
  readonly #shared?: { roots(): unknown[]; values: unknown[] };
  #failure: { thrown: unknown } | { returned?: unknown } = {};

  constructor(context: Context, k: number, seed: number, isAudited: boolean) {
    [this.#context, this.#k] = [context, k];
    const given = standIns(context.globals, seed);
    this.#declared = this.#guarded(() => context.evaluate(context.guard, ...given));
    const roots = (): unknown[] => [...this.#declared(), ...given];
    if (isAudited) this.#shared = { roots, values: sharedValues(roots()) };
    const [Class] = this.#declared() as [(new (k: number) => Policy)?];
    if (!Class) throw { kind: 'noClass' } satisfies CodeTrouble;
    this.#policy = this.#guarded(() => new Class(k));
    if (typeof this.#guarded(() => this.#policy.evict) !== 'function')
      throw { kind: 'noEvict' } satisfies CodeTrouble;
    context.guard.line = 0;
  }

  #guarded<Result>(call: () => Result): Result {
    const { guard } = this.#context;
    guard.enter(this.#k);
    try {
      return call();
    } catch (thrown) {
      throw guard.troubleOf(thrown);
    }
  }

  // The three calls of a replay return FAILED and throw nothing, since the binding of one that may throw is slow.

  hit(page: number): number {
    try {
      this.#context.guard.enter(this.#k);
      this.#policy.hit?.(this.#context.names[page]);
      return 0;
    } catch (thrown) {
      this.#failure = { thrown };
      return FAILED;
    }
  }

  load(frame: number, page: number): number {
    try {
      this.#context.guard.enter(this.#k);
      this.#frames[frame] = this.#context.names[page];
      this.#policy.load?.(this.#frames[frame]);
      return 0;
    } catch (thrown) {
      this.#failure = { thrown };
      return FAILED;
    }
  }

  evict(page: number): number {
    const { names, pages, readsCached, guard } = this.#context;
    try {
      guard.enter(this.#k);
      // A copy, which the code may sort or keep.
      const returned = this.#policy.evict(readsCached ? this.#frames.slice() : undefined, names[page]);
      const victim = typeof returned === 'string' && pages[returned];
      if (typeof victim === 'number') return victim;
      this.#failure = { returned };
    } catch (thrown) {
      this.#failure = { thrown };
    }
    return FAILED;
  }

  /** Why the last of those failed. */
  trouble(): CodeTrouble {
    const failure = this.#failure;
    if ('thrown' in failure) return this.#context.guard.troubleOf(failure.thrown, this.#policy);
    return {
      kind: 'noPage',
      text: this.#guarded(() => written(failure.returned)),
      sort: Array.isArray(failure.returned) ? 'array' : typeof failure.returned,
    };
  }

  state(): number {
    const { states } = this.#context;
    const state = this.#guarded(() => stateOf(this.#policy, this.#declared()));
    // What cannot be compared is like nothing else.
    const key = state instanceof Opaque ? Symbol() : state;
    if (!states.has(key)) states.set(key, states.size);
    return states.get(key) ?? 0;
  }

  otherMemory(): OtherMemory | null {
    return this.#guarded(() => {
      const state = stateOf(this.#policy, this.#declared());
      if (state instanceof Opaque) return state.memory;
      if (!this.#shared) return null;
      const [before, now] = [this.#shared.values, sharedValues(this.#shared.roots())];
      const isSame =
        before.length === now.length && before.every((value, index) => Object.is(value, now[index]));
      return isSame ? null : { kind: 'shared' };
    });
  }

  fields(): OwnField[] {
    return this.#guarded(() =>
      ownFields(this.#policy, (value) => typeof value === 'string' && value in this.#context.pages),
    );
  }

  bulk(): [string, number][] {
    return this.#guarded(() =>
      Object.entries(this.#policy).map(([name, value]) => [`this.${name}`, bulkOf(value)]),
    );
  }
}
