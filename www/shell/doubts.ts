// What the reader thinks may be wrong with an input, and a button for each remedy.
import { html, type TemplateResult } from 'lit';
import type { Doubt, Remedy } from '../generated/types/index.ts';

export function doubtList(doubts: Doubt[], apply: (remedy: Remedy) => void): TemplateResult {
  const button = (remedy: Remedy): TemplateResult =>
    html`<button @click=${() => apply(remedy)}>${remedy.label}</button>`;
  return html`<div class="doubts ${doubts.length > 0 ? '' : 'none'}" aria-live="polite">
    ${doubts.map(
      ({ text, remedies }) =>
        html`<div class="doubt" data-doubt>
          <p><b>Is this what you meant?</b> ${text}</p>
          ${remedies.map(button)}
        </div>`,
    )}
  </div>`;
}
