import { html, type TemplateResult } from 'lit';

const STAR = 'M8 1.5l2 4.3 4.7.6-3.5 3.2.9 4.7L8 12l-4.1 2.3.9-4.7L1.3 6.4 6 5.8z';

/** `count` filled stars, then empty ones up to `outOf`. */
export function stars(count: number, outOf = count): TemplateResult {
  const star = (_: unknown, index: number): TemplateResult =>
    html`<svg class=${index < count ? 'filled' : ''} viewBox="0 0 16 16"><path d=${STAR} /></svg>`;
  const label = `${count}${outOf > count ? ` of ${outOf}` : ''} ${outOf === 1 ? 'star' : 'stars'}`;
  return html`<span class="stars" role="img" aria-label=${label}
    >${Array.from({ length: outOf }, star)}</span
  >`;
}
