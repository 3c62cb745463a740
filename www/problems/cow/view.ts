// The fence with the cow and the gate, and under it the cow's legs, one to a line.
import { html, nothing, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import type { Context, View } from '../../shell/view.ts';
import type { CowLeg, CowScene } from '../../generated/types/index.ts';
import { explanation, explanationStyles } from '../../shell/explanation.ts';
import styles from './cow.css';
import { cowDrawing, gateDrawing } from './drawings.ts';

/** The share of the width on each side that places take up. The rest is for their labels. */
const HALF_WIDTH = 0.42;
const LEAST_ROWS = 5;

/** A longer label would be cut off at the edge. The sentence and the table have it. */
const fitted = (label: string): string => (label.length > 6 ? '' : label);

function pasture(scene: CowScene, { act }: Context): TemplateResult {
  const { reach, grain, gate, cow, facesLeft, isHidden, legs, posts } = scene;
  const x = (place: number): string => `${50 + (100 * HALF_WIDTH * place) / reach}%`;
  const y = (row: number): string => `${4 + (88 * row) / Math.max(legs.length, LEAST_ROWS)}%`;
  const side = (place: number): string => (place < 0 ? 'left' : 'right');
  const leg = ({ from, to, isWalked }: CowLeg, row: number): SVGTemplateResult =>
    svg`<g class=${isWalked ? 'walked' : 'ahead'}>
      <line x1=${x(from)} y1=${y(row)} x2=${x(to.at)} y2=${y(row + 1)} />
      <text class=${side(to.at)} x=${x(to.at)} y=${y(row + 1)} dx=${to.at < 0 ? -6 : 6}>${fitted(to.label)}</text>
    </g>`;
  const choose = (event: MouseEvent): void => {
    if (grain === null) return;
    const box = (event.currentTarget as HTMLElement).getBoundingClientRect();
    const place = (((event.clientX - box.left) / box.width - 0.5) / HALF_WIDTH) * reach;
    const distance = Math.max(1, Math.round(Math.abs(place) / grain) * grain);
    act({ move: `${side(place)} ${Number(distance.toPrecision(12))}` });
  };
  const turns = legs.filter(({ isWalked }) => isWalked).map(({ to }) => `${to.label} ${side(to.at)}`);
  const description = [
    gate ? `The gate is at ${gate.label} on the ${side(gate.at)}.` : 'No gate is in sight.',
    turns.length > 0 ? `The cow has gone to ${turns.join(', ')}.` : '',
  ];
  return html`<div
    class="pasture ${grain === null ? '' : 'live'}"
    role="img"
    aria-label=${description.join(' ').trim()}
    @click=${choose}
  >
    <div class="fence">
      ${gate ? html`<span class="gate" .style="left:${x(gate.at)}">${gateDrawing}</span>` : nothing}
      <span class="cow ${cow === 0 ? '' : facesLeft ? 'left' : 'right'}" .style="left:${x(cow)}"
        >${cowDrawing}</span
      >
    </div>
    <div class="scale">
      ${posts.map(({ at, label }) => html`<span .style="left:${x(at)}">${fitted(label)}</span>`)}
    </div>
    <svg class="trail" aria-hidden="true">
      <line class="start" x1="50%" x2="50%" y2="100%" />
      ${
        gate
          ? svg`<line class="plumb" x1=${x(gate.at)} x2=${x(gate.at)} y2="100%" />
              <line class="straight" x1="50%" y1=${y(0)} x2=${x(gate.at)} y2=${y(0)} />`
          : nothing
      }
      ${legs.map(leg)}
      ${isHidden ? svg`<text class="secret" x="50%" y="55%">The turns are a secret.</text>` : nothing}
    </svg>
  </div>`;
}

export const cowView: View<CowScene> = {
  styles: [styles, explanationStyles],
  scene: pasture,
  panel: (scene) => explanation(scene.exhibit),
};
