import { html, type TemplateResult } from 'lit';

/** It faces right. */
export const cowDrawing: TemplateResult = html`<svg viewBox="0 0 64 44" aria-hidden="true">
  <path class="line" d="M8 15c-5 2-4 10-6 14M13 30v12m6-11v11m17-11v11m6-12v12" />
  <path class="hide" d="M14 11h26q7 0 7 8v6q0 8-8 8H15q-8 0-8-8v-7q0-7 7-7z" />
  <path class="patch" d="M16 11h12q1 7-5 8t-7-8zm13 22q-2-9 5-10t7 9.5zM7 20q7 0 7 6t-4 5q-3-2-3-6z" />
  <path class="line" d="M47 7q-3-2-2-5m10 5q3-2 2-5" />
  <path class="patch" d="M45 9q-5-3-7 1 3 3 7 2zm12 0q4-3 6.5 1-3 3-6.5 2z" />
  <path class="hide" d="M44 11q0-5 7-5t7 5v10H44z" />
  <rect class="muzzle" x="43" y="17" width="16" height="9" rx="4.5" />
  <path class="dots" d="M48 12.5v.5m6-.5v.5M48.5 21.5h0m5 0h0" />
</svg>`;

export const gateDrawing: TemplateResult = html`<svg viewBox="0 0 36 44" aria-hidden="true">
  <path d="M3 44V12q15-16 30 0v32" />
  <path class="bars" d="M3 20h30M3 30h30M3 40h30M3 40l30-20" />
</svg>`;
