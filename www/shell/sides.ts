// Pieces of a scene that draws ALG beside OPT.
import { html, type TemplateResult } from 'lit';
import { explanationStyles } from './explanation.ts';
import styles from './sides.css';

export type Side = 'alg' | 'opt';

export const sideStyles: string[] = [explanationStyles, styles];

export const secret = (text = 'Not yet shown'): TemplateResult =>
  html`<div class="side-secret">${text}</div>`;

/** One block for each side, under its name. A side that is kept back gets a blank. */
export function bothSides<Picture extends { label: string }>(
  { alg, opt }: { alg: Picture; opt: Picture | null },
  draw: (picture: Picture, side: Side) => unknown,
  blank: unknown = secret(),
): TemplateResult {
  return html`<div class="side-alg"><b class="side-name">${alg.label}</b>${draw(alg, 'alg')}</div>
    <div class="side-opt">
      <b class="side-name">${opt?.label ?? 'OPT'}</b>${opt ? draw(opt, 'opt') : blank}
    </div>`;
}

export function proofPicture(description: string, drawing: unknown, caption: string): TemplateResult {
  return html`<div class="proof-picture">
    <div role="img" aria-label=${description}>${drawing}</div>
    <p>${caption}</p>
  </div>`;
}
