import { html, nothing, type TemplateResult } from 'lit';

/** `from` names the `data-spot` that it travels from. */
export function catDrawing(from?: string): TemplateResult {
  return html`<svg class="cat" viewBox="0 0 60 44" aria-hidden="true" data-from=${from ?? nothing}>
    <path class="coat" d="M11 40C7 32 8 23 12 17L11 2l13 8q6-1.5 12 0l13-8-1 15c4 6 5 15 1 23z" />
    <path class="light" d="M14.5 8l6 4-5.5 4zM45.5 8l-6 4 5.5 4zM27.5 30h5L30 33.5z" />
    <path class="light" d="M16 24q5-6 10 0-5 5-10 0zM34 24q5-6 10 0-5 5-10 0z" />
    <path class="coat" d="M20 21.5h2v5.5h-2zM38 21.5h2v5.5h-2z" />
    <path class="line" d="M10 30 1 28M10 34l-9 1M50 30l9-2M50 34l9 1" />
    <path class="paw" d="M8 44a7 7 0 0 1 14 0zM38 44a7 7 0 0 1 14 0z" />
  </svg>`;
}

export function mouseDrawing(from?: string): TemplateResult {
  return html`<svg class="runner" viewBox="0 0 60 34" aria-hidden="true" data-from=${from ?? nothing}>
    <path class="line" d="M14 29C1 30 1 19 6 15s3-9-1-10" />
    <path class="coat" d="M12 32C9 17 18 10 28 10c12 0 22 10 29 18q1 4-4 4z" />
    <circle class="paw" cx="37" cy="10" r="7.5" />
    <circle class="light" cx="47" cy="23.5" r="1.8" />
  </svg>`;
}
