import { html, type TemplateResult } from 'lit';

/** It faces right. */
export const vanDrawing: TemplateResult = html`<svg viewBox="0 0 48 28" aria-hidden="true">
  <path class="body" d="M4 2h27l5 1 6 9 4 2v9H2V4z" />
  <path class="glass" d="M29 5h5l5 8H29zM12 8h3v3h3v3h-3v3h-3v-3H9v-3h3z" />
  <circle cx="12" cy="23" r="4" />
  <circle cx="37" cy="23" r="4" />
</svg>`;

export const pinDrawing: TemplateResult = html`<svg viewBox="0 0 20 28" aria-hidden="true">
  <path
    fill-rule="evenodd"
    d="M10 28C7 21 1 16 1 10a9 9 0 0 1 18 0c0 6-6 11-9 18zm0-21.500a3.5 3.5 0 1 0 .1 0z"
  />
</svg>`;
