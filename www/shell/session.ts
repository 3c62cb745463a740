// One game in progress: its scenario and board, and what the user has typed but the core refused.
import type { Action, Board, Hint, Scenario, Turn } from '../generated/types/index.ts';
import type { Referee } from './referee.ts';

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

  readonly #referee: Referee;
  readonly #onChange: () => void;

  constructor({ scenario, board }: Turn, referee: Referee, onChange: () => void) {
    [this.scenario, this.board, this.#referee, this.#onChange] = [scenario, board, referee, onChange];
  }

  /** Goes on with another game. Actions that wait for a referee are then made in that one. */
  replace(turn: Turn): void {
    this.drafts.clear();
    this.#take(turn);
  }

  /** An action that is refused leaves the game as it was. */
  apply(action: Action, then: (isTaken: boolean) => void): void {
    const [name, text] = typeof action === 'object' && 'set' in action ? action.set : [];
    const take = (turn: Turn): void => {
      this.#take(turn, name);
      if (name !== undefined) this.#retryDrafts();
      then(true);
    };
    this.#ask(
      'act',
      () => [this.scenario, action],
      take,
      (error) => {
        if (name !== undefined && this.#valueOf(name) !== undefined)
          this.drafts.set(name, { text: text ?? '', error });
        else this.refusal = error;
        then(false);
      },
    );
  }

  askHint(): void {
    this.#ask(
      'hintFor',
      () => [this.scenario],
      (hint) => (this.hint = hint),
      (error) => (this.refusal = error),
    );
  }

  readonly #ask: Referee['ask'] = (name, question, take, refuse) =>
    this.#referee.ask(
      name,
      question,
      (answer) => {
        take(answer);
        this.#onChange();
      },
      (error) => {
        refuse(error);
        this.#onChange();
      },
    );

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
      this.#ask(
        'act',
        () => [this.scenario, { set: [name, draft.text] }],
        (turn) => this.#take(turn, name),
        (error) => (draft.error = error),
      );
    }
  }
}
