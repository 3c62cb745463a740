import { html, nothing, type TemplateResult } from 'lit';
import type { Score } from '../generated/types/index.ts';

export const FIGURES = ['alg', 'opt', 'ratio', 'bound'] as const;
export type Figure = (typeof FIGURES)[number];
export type Term = 'opt' | 'ratio';

interface Options {
  figures?: readonly Figure[];
  /** Lets the labels be pressed for their meaning. */
  terms?: { open?: Term; toggle(term: Term): void };
}

function meaning(term: Term, { objective, guarantee }: Score): string {
  if (term === 'opt')
    return 'OPT is the optimum: the best that could be done on this very input, knowing all of it in advance.';
  const ratio =
    objective === 'cost' ? 'the algorithm’s cost divided by OPT’s' : 'OPT’s gain divided by the algorithm’s';
  const bound = guarantee ? ' A bound is the most that any input can make it in the long run.' : '';
  return `The ratio is ${ratio}, and 1 is perfect.${bound}`;
}

export function scoreboard(score: Score, { figures = FIGURES, terms }: Options = {}): TemplateResult {
  const { alg, opt, unit, ratioText, boundCaption } = score;
  const label = (name: Figure, text: string): unknown =>
    terms && (name === 'opt' || name === 'ratio')
      ? html`<button class="term" aria-expanded=${terms.open === name} @click=${() => terms.toggle(name)}>
          ${text}
        </button>`
      : text;
  const figure = (name: Figure, title: string, text: string, after: string): unknown =>
    figures.includes(name)
      ? html`<div class=${name}>
          <dt>${label(name, title)}</dt>
          <dd><b data-score=${name}>${text}</b> <small>${after}</small></dd>
        </div>`
      : nothing;
  const unitOf = (text: string): string => (text === '1' ? unit.replace(/s$/, '') : unit);
  return html`<dl class="score" part="score">
      ${figure('alg', alg.label, alg.text, unitOf(alg.text))}${figure('opt', opt.label, opt.text, unitOf(opt.text))}
      ${figure('ratio', 'Ratio', ratioText, figures.includes('bound') ? boundCaption : '')}
    </dl>
    ${terms ? html`<p class="meaning" aria-live="polite">${terms.open ? meaning(terms.open, score) : nothing}</p>` : nothing}`;
}
