// A step's game: the task, the game cut down to it, and the ways on for a reader who is stuck.
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { boardOf, decodeLink, encodeLink } from '../../core/game.ts';
import type { Action, Board, Scenario } from '../../generated/types/index.ts';
import type { Change, HindsightGame } from '../../shell/game.ts';
import { Playback } from '../../shell/playback.ts';
import type { Task } from './lesson.ts';
import type { StepProgress } from './progress-format.ts';
import { isDone, isOutOfReach, reopened } from './task.ts';
import { text } from './text.ts';
import { words } from './words.ts';

/** A longer run is watched in strides. */
const MOST_FRAMES = 20;

export class Playground {
  scenario: Scenario;
  board: Board;
  #showsHint = false;
  #wasShown = false;
  /** What `Show me` or `Run` has still to do. */
  #script: Action[] = [];
  readonly #game = createRef<HindsightGame>();
  readonly #playback: Playback;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly task: Task,
    saved: StepProgress,
    private readonly save: (change: StepProgress) => void,
  ) {
    this.scenario = reopened(task, saved.game) ?? decodeLink(task.link);
    this.board = boardOf(this.scenario);
    this.#playback = new Playback(host, () => this.#advance());
  }

  get isDoneNow(): boolean {
    return isDone(this.task, this.board);
  }

  get #isWatched(): boolean {
    return this.task.solution.length === 0;
  }

  /** Outside a watched run, Space and the arrows are left to scroll the page. */
  handleKey(event: KeyboardEvent): void {
    if (this.#isWatched || /^(\w|Backspace)$/.test(event.key)) this.#game.value?.handleKey(event);
  }

  close(): void {
    this.#playback.pause();
    this.host.removeController(this.#playback);
  }

  #take(scenario: Scenario, board: Board): void {
    [this.scenario, this.board] = [scenario, board];
    const game = encodeLink(scenario);
    // A solution that was shown is not the reader's own game.
    const won = this.#wasShown ? undefined : game;
    this.save(this.isDoneNow ? { game, won, isDone: true } : { game });
  }

  /** A change is taken back if it drags along a setting that the reader cannot see, as k does h. */
  #follow({ scenario, board }: Change): void {
    const { link, fieldNames } = this.task;
    const isDragged = ([name, value]: [string, string]): boolean =>
      !fieldNames.includes(name) && scenario.settings[name] !== value;
    if (fieldNames.length > 0 && Object.entries(decodeLink(link).settings).some(isDragged))
      this.#take({ ...this.scenario }, this.board);
    else this.#take(scenario, board);
  }

  #restart(): void {
    this.#playback.pause();
    this.#wasShown = false;
    const scenario = decodeLink(this.task.link);
    this.#take(scenario, boardOf(scenario));
  }

  #advance(): boolean {
    const action = this.#script.shift();
    return action !== undefined && this.#game.value?.act(action) === true && this.#script.length > 0;
  }

  #play(script: Action[]): void {
    this.#script = [...script];
    this.#playback.play();
  }

  #showSolution(): void {
    this.#restart();
    this.#wasShown = true;
    this.#play(this.task.solution);
  }

  #run(): void {
    if (this.board.step === this.board.steps) this.#restart();
    const { step, steps } = this.board;
    const stride = Math.ceil(steps / MOST_FRAMES);
    const stop = (_: unknown, index: number): Action => ({
      seek: Math.min(steps, step + (index + 1) * stride),
    });
    this.#play(Array.from({ length: Math.ceil((steps - step) / stride) }, stop));
  }

  /** `picture` stands between the task and the game. */
  render(wasDone: boolean, picture: unknown): TemplateResult {
    const { task } = this;
    const onChange = ({ detail }: CustomEvent<Change>): void => this.#follow(detail);
    return html`<p class="task ${wasDone ? 'done' : ''}" role="status">
        <b>${wasDone ? `✓ ${words.done}` : words.task}</b> <span>${text(task.text)}</span>
      </p>
      ${this.#isWatched ? this.#watchButtons() : nothing}${picture}
      <hindsight-game
        ${ref(this.#game)}
        .parts=${task.parts}
        .fieldNames=${task.fieldNames}
        .scenario=${this.scenario}
        @pointerdown=${() => this.#playback.playing && this.#playback.pause()}
        @hindsight-change=${onChange}
      ></hindsight-game>
      ${task.parts.includes('scene') ? this.#narration() : nothing}
      ${this.#isWatched ? nothing : this.#help()}`;
  }

  /** The step's own words open and close the game, so only the moves between are told. */
  #narration(): TemplateResult {
    const { step, over, sentence } = this.board;
    return html`<p class="narration" role="status">${step > 0 && !over ? sentence : nothing}</p>`;
  }

  #watchButtons(): TemplateResult {
    const { step, steps } = this.board;
    const { playing } = this.#playback;
    const stepOn = (): void => {
      this.#playback.pause();
      if (step < steps) this.#game.value?.act({ seek: step + 1 });
    };
    return html`<p class="buttons">
      <button @click=${() => (playing ? this.#playback.pause() : this.#run())}>
        ${playing ? words.pause : words.run}
      </button>
      <button aria-disabled=${step === steps} @click=${stepOn}>${words.oneStep}</button>
      <span class="muted">${step} / ${steps}</span>
    </p>`;
  }

  #help(): TemplateResult {
    const { canUndo, playable } = this.board;
    const hasMissed = isOutOfReach(this.task, this.board);
    const offersHint = this.task.hint !== '' && !this.#showsHint;
    const help = (): void => {
      if (!offersHint) return this.#showSolution();
      this.#showsHint = true;
      this.host.requestUpdate();
    };
    const undo = (): void => {
      this.#playback.pause();
      if (canUndo) this.#game.value?.act('undo');
    };
    return html`<div class="help" aria-live="polite">
        ${hasMissed ? html`<p><b class="wrong">${words.wrong}</b> ${words.missed}</p>` : nothing}
        ${this.#showsHint && !this.isDoneNow ? html`<p><b>${words.hint}.</b> ${text(this.task.hint)}</p>` : nothing}
      </div>
      <p class="buttons">
        <button class=${hasMissed ? 'primary' : 'quiet'} @click=${() => this.#restart()}>
          ${hasMissed ? words.tryAgain : words.restart}
        </button>
        <button class="quiet" ?hidden=${!playable} aria-disabled=${!canUndo} @click=${undo}>
          ${words.undo}
        </button>
        <button class="quiet" @click=${help}>${offersHint ? words.hint : words.showMe}</button>
      </p>`;
  }
}
