// A question's answers. A wrong one is explained, and the reader tries again.
import { html, nothing, type TemplateResult } from 'lit';
import type { Answer } from './lesson.ts';
import type { StepProgress } from './progress-format.ts';
import { text } from './text.ts';
import { words } from './words.ts';

export function question(
  answers: Answer[],
  { tried = [], isDone }: StepProgress,
  save: (change: StepProgress) => void,
): TemplateResult {
  const latest = answers[tried.at(-1) ?? -1];
  const button = ({ label, isRight }: Answer, position: number): TemplateResult => {
    const verdict = !tried.includes(position) ? '' : isRight ? 'right' : 'wrong';
    const choose = (): void =>
      save({ tried: [...tried.filter((other) => other !== position), position], isDone: isDone || isRight });
    return html`<button class=${verdict} @click=${choose}>
      <span class="sign" aria-hidden="true">${{ right: '✓', wrong: '×', '': '' }[verdict]}</span>
      <span>${text(label)}</span>${verdict ? html`<span class="unseen">${words[verdict]}</span>` : nothing}
    </button>`;
  };
  const reaction = ({ isRight, why }: Answer): TemplateResult =>
    html`<b class=${isRight ? 'right' : 'wrong'}>${isRight ? words.right : words.wrong}</b> ${text(why)}
      ${isDone ? nothing : words.retry}`;
  return html`<div class="answers">${answers.map(button)}</div>
    <p class="reaction" aria-live="polite">${latest ? reaction(latest) : nothing}</p>`;
}
