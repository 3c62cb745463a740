import { html, type TemplateResult } from 'lit';

/** Seen from the front. */
export const carDrawing: TemplateResult = html`<svg viewBox="0 0 40 32" aria-hidden="true">
  <path class="tyres" d="M5 27h6v4H5zM29 27h6v4h-6z" />
  <path class="body" d="M6 14 9 4q1-2 3-2h16q2 0 3 2l3 10q4 1 4 5v8H2v-8q0-4 4-5z" />
  <path class="glass" d="m9.5 13 2.5-8h16l2.5 8z" />
  <circle class="glass" cx="7.5" cy="20.5" r="2" />
  <circle class="glass" cx="32.5" cy="20.5" r="2" />
</svg>`;

export const riderDrawing: TemplateResult = html`<svg viewBox="0 0 26 32" aria-hidden="true">
  <circle class="body" cx="13" cy="7" r="5.5" />
  <path class="body" d="M2 31v-9q0-8 8-8h6q8 0 8 8v9z" />
</svg>`;
