// The "Worst case" tab: runs the solver, then plays its witness.
import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { messageOf } from '../../../core/errors.ts';
import { gameCore } from '../../../core/game-core.ts';
import { define } from '../../../shell/define.ts';
import type { Context } from '../../../shell/view.ts';
import type { SolverBrief, SolverProgress, WorstCase } from '../../../generated/types/index.ts';
import { baseStyles, sheets } from '../../../shell/styles/index.ts';
import { Cancelled, CoreWorker } from '../../../worker/client.ts';
import styles from './panel.css';
import { witness } from './witness.ts';
import type { SolverJobs } from './worker.ts';
// oxlint-disable-next-line import/default -- the bundler gives the worker's text
import script from './worker.ts?script';

/** Answers by their brief's key, so that a visit to another tab or policy loses none. */
const answers = new Map<string, WorstCase>();

class HindsightSolver extends LitElement {
  static override styles = [baseStyles, sheets(styles)];

  @property({ attribute: false }) context!: Context;
  @state() private progress?: SolverProgress;
  /** Why the last search gave no answer. */
  @state() private trouble = '';

  #brief?: SolverBrief;
  #worker?: CoreWorker<SolverJobs>;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#worker?.stop();
  }

  protected override willUpdate(): void {
    // The moves may be many, and have no bearing on it.
    const brief: SolverBrief = gameCore.solverBrief({ ...this.context.scenario, moves: [] });
    if (brief.key !== this.#brief?.key) {
      this.#worker?.stop();
      this.trouble = '';
    }
    this.#brief = brief;
  }

  async #search(key: string, further: boolean): Promise<void> {
    this.trouble = '';
    this.progress = { done: 0, text: 'Searching' };
    try {
      this.#worker = new CoreWorker<SolverJobs>(script);
      const { scenario } = this.context;
      const answer = await this.#worker.run('solve', { scenario, further }, (now) => (this.progress = now));
      answers.set(key, answer);
      this.#play(answer);
    } catch (error) {
      if (!(error instanceof Cancelled)) this.trouble = messageOf(error);
    } finally {
      this.#worker?.stop();
      this.#worker = this.progress = undefined;
    }
  }

  #play({ scenario }: WorstCase): void {
    const { moves, settings } = this.context.scenario;
    // An answer may be older than the user's moves and choice of cost, which both stay.
    const count = settings.count ?? 'faults';
    this.context.open({ ...scenario, moves, settings: { ...scenario.settings, count } }, true);
  }

  protected override render(): unknown {
    if (!this.#brief) return nothing;
    const { key, text, solvable } = this.#brief;
    if (!solvable) return html`<p class="muted">${text}</p>`;
    const answer = answers.get(key);
    return html`<div class="solver">
      <div class="words" role="status">
        ${
          answer
            ? html`<p class="verdict">${answer.headline}</p>
                <p>${answer.sentence}</p>
                <p class="note muted">${answer.report.note}</p>`
            : html`<p class="verdict">What is the worst that can happen?</p>
                <p class="muted">${text}</p>`
        }
      </div>
      ${answer ? witness(answer, this.context) : nothing} ${this.#controls(key, answer)}
    </div>`;
  }

  /** One button starts, cancels and replays, so that it keeps the keyboard's focus. */
  #controls(key: string, answer?: WorstCase): TemplateResult {
    const { progress, trouble } = this;
    const [label, press] = progress
      ? ['Cancel', () => this.#worker?.stop()]
      : answer
        ? ['Play the witness', () => this.#play(answer)]
        : ['Find the worst case', () => this.#search(key, false)];
    return html`<div class="controls">
      <button class=${answer || progress ? '' : 'primary'} @click=${press}>${label}</button>
      ${answer?.canGoFurther && !progress ? html`<button @click=${() => this.#search(key, true)}>Search further</button>` : nothing}
      ${progress ? html`<progress aria-label="Search" value=${progress.done}></progress><span class="note muted">${progress.text}</span>` : nothing}
      ${trouble ? html`<p class="error" role="alert">${trouble}</p>` : nothing}
    </div>`;
  }
}

define('hindsight-solver', HindsightSolver);

export function solverPanel(context: Context): unknown {
  return html`<hindsight-solver .context=${context}></hindsight-solver>`;
}
