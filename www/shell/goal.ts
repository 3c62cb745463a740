// The goal with its progress, the verdict, and the reasons for it.
import { html, nothing, type TemplateResult } from 'lit';
import type { Action, Goal, ProofLine } from '../generated/types/index.ts';
import type { Context } from './view.ts';

/** `buttons` go under the verdict. */
export function goalBar(goal: Goal, buttons: unknown = nothing): TemplateResult {
  const { text, reached, verdict, done, needed, parts, standing } = goal;
  const part = (_: unknown, index: number): TemplateResult =>
    html`<i .style="--filled:${Math.max(0, Math.min(1, (done / needed) * parts - index))}"></i>`;
  const progress = html`<p><b>Goal.</b> ${text}</p>
    <p class="progress">
      <span
        class="meter ${parts > 1 ? 'parted' : ''}"
        role="progressbar"
        aria-label="Goal"
        aria-valuenow=${Math.round((100 * done) / needed)}
        aria-valuetext=${standing}
        >${Array.from({ length: parts }, part)}</span
      ><span class="muted">${standing}</span>
    </p>`;
  return html`<div class="goal ${reached ? 'reached' : ''}" part="goal">
    ${reached ? nothing : progress}
    <p class="ruling" aria-live="polite">${reached ? html`<b>You did it.</b> ${verdict}` : nothing}</p>
    ${reached ? buttons : nothing}
  </div>`;
}

export function verdictButtons(
  { next }: Goal,
  { board, act }: Context,
  explain: () => void,
  startAfresh: () => void,
): TemplateResult {
  const goOn = (action: Action) => (): void => {
    if (act(action)) startAfresh();
  };
  return html`<div class="onward">
    <button @click=${explain}>Why?</button>
    ${next ? html`<button class="primary" @click=${goOn({ command: 'next-opponent' })}>Next opponent: ${next}</button>` : nothing}
    <button class=${next ? 'quiet' : 'primary'} @click=${goOn({ set: ['mode', board.swappedMode] })}>
      Change sides
    </button>
  </div>`;
}

export function proofLines(lines: ProofLine[]): unknown {
  const step = ({ claim, figures, holds }: ProofLine): TemplateResult =>
    html`<li>
      ${claim} <b class=${holds ? '' : 'fails'}>${figures}${holds ? nothing : ' (fails here)'}</b>
    </li>`;
  return lines.length > 0
    ? html`<ol class="proof-lines">
        ${lines.map(step)}
      </ol>`
    : nothing;
}

export function reasons({ proof }: Goal): TemplateResult {
  return html`<div class="reasons" tabindex="-1">
    <b>Why, on your own moves</b>${proofLines(proof)}<slot name="why"></slot>
  </div>`;
}
