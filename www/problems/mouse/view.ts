// A row of spots for each mouse, with the cat above them.
import { html, nothing, type TemplateResult } from 'lit';
import { tile } from '../../shell/tile.ts';
import type { Context, View } from '../../shell/view.ts';
import type { Hideout, MouseScene } from '../../generated/types/index.ts';
import cacheStyles from '../paging/caches.css';
import gridStyles from '../paging/grid.css';
import { cache } from '../paging/caches.ts';
import { grid } from '../paging/grid.ts';
import { catDrawing, mouseDrawing } from './drawings.ts';
import styles from './mouse.css';

function whereabouts({ label, at }: Hideout): string {
  return at === null ? `${label}: not in view.` : `${label}: spot ${at + 1}.`;
}

function chase(
  { spots, cat, catWas, alg, opt, marks, chances }: MouseScene,
  { board, act }: Context,
): TemplateResult {
  const each = (cell: (spot: number) => unknown): unknown[] =>
    Array.from({ length: spots }, (_, spot) => cell(spot));
  const choose = (spot: number): void => {
    if (board.choices.some(({ value }) => value === String(spot + 1))) act({ move: String(spot + 1) });
  };
  const perch = (spot: number): TemplateResult =>
    html`<div class="perch" data-spot="cat-${spot}">
      ${spot === cat ? catDrawing(catWas === null ? undefined : `cat-${catWas}`) : nothing}
    </div>`;
  const holes = (side: 'alg' | 'opt', { label, at, fled }: Hideout): TemplateResult =>
    html`<b class=${side}>${label}</b>${each(
        (spot) =>
          html`<div
            class="hole ${side} ${spot === cat ? 'probed' : ''}"
            data-spot="${side}-${spot}"
            @click=${() => choose(spot)}
          >
            ${spot === at ? mouseDrawing(fled === null ? undefined : `${side}-${fled}`) : nothing}
            ${at === null ? html`<span>${(side === 'alg' && chances[spot]?.text) || '?'}</span>` : nothing}
            ${spot === fled ? html`<span>found</span>` : nothing}
            ${side === 'alg' && marks[spot] ? html`<span class="mark">✓</span>` : nothing}
          </div>`,
      )}`;
  const marked = marks.flatMap((isMarked, spot) => (isMarked ? [spot + 1] : []));
  const description = [
    cat === null ? '' : `Cat: spot ${cat + 1}.`,
    whereabouts(alg),
    whereabouts(opt),
    marked.length > 0 ? `Marked: ${marked.join(', ')}.` : '',
    alg.at === null ? chances.map(({ page, text }) => `Spot ${page}: ${text}.`).join(' ') : '',
  ];
  return html`<div
    class="chase ${spots > 6 ? 'crowded' : ''}"
    role="img"
    aria-label=${description.join(' ').trim()}
    .style="--spots:${spots}"
  >
    <span>${cat === null ? catDrawing() : nothing}</span>${each(perch)}
    <span></span>${each((spot) => html`<div class="number">${tile(String(spot + 1), 'small')}</div>`)}
    ${holes('alg', alg)}${holes('opt', opt)}
  </div>`;
}

export const mouseView: View<MouseScene> = {
  styles: [cacheStyles, gridStyles, styles],
  needsMoveList: true,
  scene: (scene, context) =>
    scene.caches
      ? html`<div class="caches">${cache(scene.caches[0], 'alg')}${cache(scene.caches[1], 'opt')}</div>`
      : chase(scene, context),
  panel: (scene, context) => grid(scene.grid, context),
};
