import { html, type TemplateResult } from 'lit';
import { copy } from './download.ts';
import type { DialogTools } from './subject.ts';

/** A text to copy, with a note under it. */
export function copyBox(
  label: string,
  rows: number,
  text: string,
  note: unknown,
  tools: () => DialogTools,
): TemplateResult {
  const id = label.toLowerCase().replaceAll(/\W/g, '-');
  return html`<div class="box">
    <label for=${id}>${label}</label>
    <textarea
      id=${id}
      readonly
      rows=${rows}
      spellcheck="false"
      .value=${text}
      @focus=${(event: Event) => (event.target as HTMLTextAreaElement).select()}
    ></textarea>
    <button
      aria-label="Copy ${label.toLowerCase()}"
      @click=${() => tools().run(`${label} copied.`, () => copy(text, tools().dialog))}
    >
      Copy
    </button>
    <p class="muted">${note}</p>
  </div>`;
}
