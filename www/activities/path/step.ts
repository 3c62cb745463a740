// One step on show: its words beside its game or picture, and then its question or proof.
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { figure, AT_REST } from './figure.ts';
import { type Illustration, illustration } from './illustration.ts';
import type { Lesson, ProofLine, Step } from './lesson.ts';
import { Playground } from './playground.ts';
import type { StepProgress } from './progress-format.ts';
import { chapterProgress, saveStep, stepProgress } from './progress.ts';
import { question } from './question.ts';
import { text, type Values } from './text.ts';
import { words } from './words.ts';

const REMARKS = { own: words.ownGame, sample: words.sampleGame, fixed: '' };

export class StepView {
  readonly playground?: Playground;
  #illustration?: Illustration;

  constructor(
    host: ReactiveControllerHost,
    readonly lesson: Lesson,
    readonly step: Step,
  ) {
    this.playground = step.task && new Playground(host, step.task, this.saved, this.#save);
  }

  get saved(): StepProgress {
    return stepProgress(this.lesson, this.step);
  }

  /** The line of the proof on show. */
  get line(): number {
    return Math.max(0, Math.min(this.saved.line ?? 0, this.step.proof.length - 1));
  }

  get hasLinesLeft(): boolean {
    return this.line < this.step.proof.length - 1;
  }

  /** A proof is done when its last line has been shown. */
  showLine(line: number): void {
    this.#save(line === this.step.proof.length - 1 ? { line, isDone: true } : { line });
  }

  readonly #save = (change: StepProgress): void => saveStep(this.lesson, this.step, change);

  render(): TemplateResult {
    const { step, playground, saved } = this;
    if (step.picture && (playground || !this.#illustration))
      this.#illustration = illustration(
        step.picture,
        this.lesson,
        chapterProgress(this.lesson),
        playground?.scenario,
      );
    const [picture, values] = [this.#picture(), this.#values()];
    const stage = playground ? playground.render(saved.isDone === true, picture) : picture;
    // What follows a task speaks of the game on show, so it goes when that game is taken back.
    const showsAfter = playground ? playground.isDoneNow : saved.isDone;
    return html`<div class="step ${stage === nothing ? 'plain' : ''}">
      <div class="words">
        <h2 tabindex="-1">${step.title}</h2>
        ${text(step.text, values)}
      </div>
      ${stage === nothing ? nothing : html`<div class="stage">${stage}</div>`}
      <div class="response">
        ${step.answers.length > 0 ? question(step.answers, saved, this.#save) : nothing}
        ${step.proof.length > 0 ? this.#proof(values) : nothing}
        <div class="after" aria-live="polite">
          ${showsAfter && step.after ? text(step.after, values) : nothing}
        </div>
      </div>
    </div>`;
  }

  #values(): Values {
    const score = this.playground?.board.score;
    const totals = score && { alg: score.alg.text, opt: score.opt.text, ratio: score.ratioText };
    return { ...this.#illustration?.drawing.values, ...totals };
  }

  #picture(): unknown {
    if (!this.#illustration) return nothing;
    const shown = this.step.proof.slice(0, this.line + 1).map(({ lights }) => lights);
    const lighting = shown.length > 0 ? { lit: shown.at(-1) ?? [], reached: shown.flat() } : AT_REST;
    return figure(this.#illustration.drawing, lighting, REMARKS[this.#illustration.source]);
  }

  #proof(values: Values): TemplateResult {
    const { line } = this;
    const item = (one: ProofLine, index: number): TemplateResult =>
      html`<li aria-current=${index === line ? 'step' : nothing}>
        <span class="number">${index + 1}.</span><span>${text(one.text, values)}</span>
      </li>`;
    return html`<ol class="proof" aria-live="polite">
      ${this.step.proof.slice(0, line + 1).map(item)}
    </ol>`;
  }
}
