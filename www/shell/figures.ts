import { html, type TemplateResult } from 'lit';
import type { Table } from '../generated/types/index.ts';

/** A table of figures that scrolls when it does not fit. */
export function figures({ caption, header, rows }: Table): TemplateResult {
  const row = ([heading, ...cells]: string[]): TemplateResult =>
    html`<tr>
      <th scope="row">${heading}</th>
      ${cells.map((cell) => html`<td>${cell}</td>`)}
    </tr>`;
  return html`<div class="scrolls" tabindex="0" role="group" aria-label=${caption}>
    <table class="figures">
      <caption>
        ${caption}
      </caption>
      <thead>
        <tr>
          ${header.map((text) => html`<th scope="col">${text}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(row)}
      </tbody>
    </table>
  </div>`;
}
