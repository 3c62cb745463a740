// Under a finished exercise, challenge or assignment: its score, and the link to hand in.
import { html, LitElement, nothing, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import { messageOf } from '../../core/errors.ts';
import type { Scenario } from '../../generated/types/index.ts';
import { define } from '../../shell/define.ts';
import { baseStyles, sheets } from '../../shell/styles/index.ts';
import { copy } from '../share/download.ts';
import { addressOf, linkTo } from '../share/snippets.ts';
import { finishedScore } from './core.ts';
import styles from './link.css';

class HandIn extends LitElement {
  static override styles = [baseStyles, sheets(styles)];

  @property({ attribute: false }) scenario?: Scenario;
  /** The verdict on its code, if it has any. */
  @property({ attribute: false }) isSolved?: boolean;
  @state() private report = '';

  protected override willUpdate(changes: PropertyValues): void {
    if (changes.has('scenario')) this.report = '';
  }

  async #copy(link: string, within: Element): Promise<void> {
    this.report = await copy(link, within).then(() => 'Copied.', messageOf);
  }

  protected override render(): unknown {
    const score = this.scenario && finishedScore(this.scenario, this.isSolved);
    if (!this.scenario || !score) return nothing;
    const link = addressOf(linkTo({ ...this.scenario, step: null }));
    return html`<div class="hand-in">
      <b>Finished: ${score}.</b>
      <label for="link">Link to hand in</label>
      <input
        id="link"
        readonly
        .value=${link}
        @focus=${(event: Event) => (event.target as HTMLInputElement).select()}
      />
      <button
        @click=${(event: Event) => this.#copy(link, (event.target as Element).parentElement as Element)}
      >
        Copy link
      </button>
      <span role="status">${this.report}</span>
    </div>`;
  }
}

define('hindsight-hand-in', HandIn);
