// Each side's array, with its keys as bars. Those that were written in this step are filled.
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { SortingArray, SortingKey, SortingScene, SortingTarget } from '../../generated/types/index.ts';
import { explanation } from '../../shell/explanation.ts';
import { isOffered, liveClass, nearest, percent, pointerShare } from '../../shell/pointing.ts';
import { bothSides, sideStyles } from '../../shell/sides.ts';
import type { Context, View } from '../../shell/view.ts';
import styles from './sorting.css';

/** Letters across the whole array. Past that, the keys lose their names. */
const MOST_LETTERS = 70;
const MOST_SLOTS_DRAWN = 64;

function arrays(scene: SortingScene, context: Context): TemplateResult {
  const { board } = context;
  const targets = scene.targets.filter(({ move }) =>
    (board.entry ?? scene.isAsking) ? board.choices.length > 0 : isOffered(context, move),
  );
  const choose = (event: MouseEvent): void => {
    const target = nearest(targets, ({ at }) => Math.abs(at - pointerShare(event)[0] * scene.alg.size));
    if (target) context.act({ move: target.move });
  };
  const middle = targets.reduce((sum, { at }) => sum + at / targets.length, 0);
  const draw = ({ size, keys }: SortingArray, side: string): TemplateResult => {
    const key = ({ name, slot, from, height }: SortingKey): TemplateResult =>
      html`<span
        class="stored ${from === null ? 'new' : from === slot ? '' : 'moved'}"
        .style="--slot:${slot};--from:${from ?? slot};--height:${height}"
        >${name.length * size <= MOST_LETTERS ? html`<b>${name}</b>` : nothing}</span
      >`;
    const mark = ({ at, move }: SortingTarget): TemplateResult =>
      html`<span class=${scene.isAsking ? 'slot' : 'gap'} .style="left:${percent(at / size)}"
        >${scene.isAsking ? move : nothing}</span
      >`;
    const isOurs = side === 'alg';
    return html`<div
      class="array ${size > MOST_SLOTS_DRAWN ? 'long' : ''}"
      .style="--size:${size}"
      @click=${isOurs ? choose : nothing}
    >
      ${keyed(board.step, html`${keys.map(key)}`)}${isOurs && size <= MOST_SLOTS_DRAWN ? targets.map(mark) : nothing}
      ${isOurs && scene.isAsking ? html`<b class="waiting" .style="left:${percent(middle / size)}">${scene.latest}</b>` : nothing}
    </div>`;
  };
  const told = [scene.alg, scene.opt].flatMap((side) =>
    side
      ? [
          `${side.label}: ${side.keys.map(({ name, slot }) => `${name} in slot ${slot + 1}`).join(', ') || 'empty'}.`,
        ]
      : [],
  );
  return html`<div class="arrays ${liveClass(context)}" role="img" aria-label=${told.join(' ')}>
    ${bothSides(scene, draw)}
  </div>`;
}

export const sortingView: View<SortingScene> = {
  styles: [...sideStyles, styles],
  needsMoveList: true,
  scene: arrays,
  panel: ({ exhibit }) => explanation(exhibit),
};
