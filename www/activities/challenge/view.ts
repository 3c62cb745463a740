// A challenge: its game’s scene under a line about the goal, and a review at the end.
import { html, nothing, type TemplateResult } from 'lit';
import { tile } from '../../shell/tile.ts';
import { type Context, type View, viewOf } from '../../shell/view.ts';
import type { ChallengeReview, ChallengeScene, ReviewedMove, Scene } from '../../generated/types/index.ts';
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

function review(
  { hasTiles, moves, text, best, lesson }: ChallengeReview,
  { board, act }: Context,
): TemplateResult {
  const token = (label: string): unknown =>
    hasTiles ? tile(label, 'small') : html`<span class="worded">${label}</span>`;
  const move = ({ page, loss, better }: ReviewedMove, index: number): TemplateResult => {
    const label = `Move ${index + 1}: ${page}${better ? `, ${loss}; ${better} was better` : ''}`;
    return html`<button
      class=${better ? 'slip' : 'quiet'}
      aria-label=${label}
      title=${label}
      aria-current=${index + 1 === board.step ? 'step' : nothing}
      @click=${() => act({ seek: index + 1 })}
    >
      ${token(page)}${loss}
    </button>`;
  };
  const parPlay = html`<details>
    <summary>A play that gets par</summary>
    <p class="line">${best.map(token)}</p>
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

/** The core sends it under its problem's name. */
const gameOf = (scene: ChallengeScene): Scene => Reflect.get(scene, scene.problem);

export const challengeView: View<ChallengeScene> = {
  styles: [styles, starStyles],
  inner: gameOf,
  scene: (scene, context) =>
    html`${standing(scene, context)}${viewOf(gameOf(scene)).scene(gameOf(scene), context)}`,
  panel: (scene, context) =>
    html`${scene.review ? review(scene.review, context) : nothing}${viewOf(gameOf(scene)).panel?.(gameOf(scene), context)}`,
};
