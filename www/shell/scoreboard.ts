import { html, type TemplateResult } from 'lit';
import type { Score } from '../generated/types/index.ts';

export function scoreboard({ alg, opt, unit, ratioText, bound }: Score): TemplateResult {
  const figure = (name: string, label: string, text: string, after: string): TemplateResult =>
    html`<div class=${name}>
      <dt>${label}</dt>
      <dd><b data-score=${name}>${text}</b> <small>${after}</small></dd>
    </div>`;
  const unitOf = (text: string): string => (text === '1' ? unit.replace(/s$/, '') : unit);
  return html`<dl class="score" part="score">
    ${figure('alg', alg.label, alg.text, unitOf(alg.text))}${figure('opt', opt.label, opt.text, unitOf(opt.text))}
    ${figure('ratio', 'Ratio', ratioText, bound)}
  </dl>`;
}
