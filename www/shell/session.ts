// One game in progress: its scenario and board, and what the user has typed but the core refused.
import { messageOf } from '../core/errors.ts';
import { act, boardOf, hintFor } from '../core/game.ts';
import type { Action, Board, Hint, Scenario, Turn } from '../generated/types/index.ts';

/** A field's text while it differs from the scenario's. */
export interface Draft {
  text: string;
  error?: string;
}

export class Session {
  scenario: Scenario;
  board: Board;
  hint?: Hint;
  /** Why the last move or command was refused. */
  refusal = '';
  readonly drafts = new Map<string, Draft>();

  /** Throws if the scenario has no board. */
  constructor(scenario: Scenario) {
    this.board = boardOf(scenario);
    this.scenario = scenario;
  }

  /** False if the action was refused, in which case the game is as it was. */
  apply(action: Action): boolean {
    const [name, text] = typeof action === 'object' && 'set' in action ? action.set : [];
    const isShown = name !== undefined && this.#valueOf(name) !== undefined;
    try {
      this.#take(act(this.scenario, action), name);
      if (name !== undefined) this.#retryDrafts();
      return true;
    } catch (error) {
      if (isShown) this.drafts.set(name, { text: text ?? '', error: messageOf(error) });
      else this.refusal = messageOf(error);
      return false;
    }
  }

  askHint(): void {
    try {
      this.hint = hintFor(this.scenario);
    } catch (error) {
      this.refusal = messageOf(error);
    }
  }

  #valueOf(name: string): string | undefined {
    return this.board.fields.find((field) => field.name === name)?.value;
  }

  #take(turn: Turn, changed?: string): void {
    const before = new Map([...this.drafts.keys()].map((name) => [name, this.#valueOf(name)]));
    ({ scenario: this.scenario, board: this.board } = turn);
    this.hint = undefined;
    this.refusal = '';
    for (const [name, value] of before) {
      if (name === changed || this.#valueOf(name) !== value) this.drafts.delete(name);
    }
  }

  /** A value that was refused may fit now that another setting has changed. */
  #retryDrafts(): void {
    for (const [name, draft] of this.drafts) {
      if (!draft.error) continue;
      try {
        this.#take(act(this.scenario, { set: [name, draft.text] }), name);
      } catch (error) {
        draft.error = messageOf(error);
      }
    }
  }
}
