// A challenge: the paging scene under a line about the goal, and a review at the end.
import { html, nothing, type TemplateResult } from 'lit';
import { tile } from '../../shell/tile.ts';
import type { Context, View } from '../../shell/view.ts';
import type { ChallengeReview, ChallengeScene, ReviewedMove } from '../../generated/types/index.ts';
import { caches } from '../../problems/paging/caches.ts';
import { pagingPanel } from '../../problems/paging/view.ts';
import starStyles from './stars.css';
import { stars } from './stars.ts';
import styles from './view.css';

function standing(scene: ChallengeScene, { board }: Context): TemplateResult {
  const targets = scene.targets.map(({ stars: count, text }) => html`<span>${stars(count)} ${text}</span>`);
  return html`<div class="standing">
    <span>Turn <b>${board.step}</b> of ${scene.turns}</span>
    <span>${scene.measure} <b data-result>${scene.result}</b></span>
    <span>Par <b data-par>${scene.par}</b></span>
    ${scene.stars === null ? html`<span class="targets">${targets}</span>` : html`<span class="award">${stars(scene.stars, 3)}</span>`}
  </div>`;
}

function review({ moves, text, best, lesson }: ChallengeReview, { board, act }: Context): TemplateResult {
  const move = ({ page, loss, better }: ReviewedMove, index: number): TemplateResult => {
    const label = `Move ${index + 1}: ${page}${better ? `, ${loss}; ${better} was better` : ''}`;
    return html`<button
      class=${better ? 'slip' : 'quiet'}
      aria-label=${label}
      title=${label}
      aria-current=${index + 1 === board.step ? 'step' : nothing}
      @click=${() => act({ seek: index + 1 })}
    >
      ${tile(page, 'small')}${loss}
    </button>`;
  };
  const parPlay = html`<details>
    <summary>A play that gets par</summary>
    <p class="line">${best.map((page) => tile(page, 'small'))}</p>
  </details>`;
  return html`<section class="review" aria-label="Review">
    <div>
      <div class="line">${moves.map(move)}</div>
      <p>${text}</p>
      ${moves.some(({ better }) => better) ? parPlay : nothing}
    </div>
    ${lesson ? html`<p class="moral"><b>Why it works.</b> ${lesson}</p>` : nothing}
  </section>`;
}

export const challengeView: View<'challenge'> = {
  styles: [styles, starStyles],
  scene: (scene, context) => html`${standing(scene, context)}${caches(scene.paging)}`,
  panel: (scene, context) =>
    html`${scene.review ? review(scene.review, context) : nothing}${pagingPanel(scene.paging.panel, context)}`,
};
