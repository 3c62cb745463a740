// What every exercise shares: its one column, and sheets of paper to print.
import { html, nothing, type TemplateResult } from 'lit';
import type { Context } from './view.ts';

export { default as sheetStyles } from './sheets.css';

export function seedNote(seed: number | null): unknown {
  return seed === null ? nothing : html` <small>Seed ${seed}</small>`;
}

/** The class that colours the sentence by whether the last answer was right. */
export function verdictClass(verdict: boolean | null): string {
  return verdict === null ? '' : verdict ? 'was-right' : 'was-wrong';
}

/** Only a key names the seed, with which a student could look the answers up. */
export function paper(title: string, seed: number | null, isKey: boolean, content: unknown): TemplateResult {
  return html`<div class="paper ${isKey ? 'key' : 'questions'}">
    <p class="title"><b>${title}</b>${isKey ? seedNote(seed) : nothing}</p>
    ${isKey ? nothing : html`<p class="blanks"><span class="name">Name</span></p>`} ${content}
  </div>`;
}

export function worksheet({ board, act }: Context, papers: unknown[]): TemplateResult {
  return html`<div class="exercise worksheet">
    <p class="actions">
      <button class="primary" @click=${() => print()}>Print</button
      >${board.commands.map(({ name, label }) => html`<button @click=${() => act({ command: name })}>${label}</button>`)}
    </p>
    ${papers}
  </div>`;
}
