// A grid for each side. A step right is a visit of job 1's, a step up one of job 2's, and a diagonal step both.
import { html, nothing, svg, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { ShopLeg, ShopScene, ShopWalk } from '../../generated/types/index.ts';
import { explanation } from '../../shell/explanation.ts';
import { isOffered, liveClass, playIfOffered, pointerShare } from '../../shell/pointing.ts';
import { bothSides, sideStyles } from '../../shell/sides.ts';
import type { Context, View } from '../../shell/view.ts';
import styles from './shop.css';

/** With more machines, there is no room for lines and numbers. */
const MOST_LABELLED = 16;

function grids(scene: ShopScene, context: Context): TemplateResult {
  const { machines: m, order, isAsking } = scene;
  const labelled = Array.from({ length: m <= MOST_LABELLED ? m : 0 }, (_, machine) => machine);
  const line = (corners: [number, number][]): string =>
    corners.map(([x, y], index) => `${index > 0 ? 'L' : 'M'}${x} ${m - y}`).join('');
  const cell = (machine: number, row: number, size = 1): string =>
    `M${machine} ${m - row}h${size}v${-size}h${-size}z`;
  const openCells = isAsking ? [] : labelled.filter((machine) => isOffered(context, String(machine + 1)));
  const choose = (event: MouseEvent): void => {
    const [across, down] = pointerShare(event);
    const [x = 0, y = 0] = scene.alg.latest.at(-1) ?? [];
    // Below the diagonal through the obstacle job 1 goes first, and above it job 2.
    const job = across * m - x > (1 - down) * m - y ? '1' : '2';
    playIfOffered(context, isAsking ? job : String(Math.min(m, Math.floor(across * m) + 1)));
  };
  const draw = ({ legs, latest, rest }: ShopWalk): TemplateResult => {
    const faint = ({ corners, chance }: ShopLeg): unknown =>
      svg`<path class="walk" d=${line(corners)} opacity=${0.15 + 0.85 * chance} />`;
    const [x = 0, y = 0] = latest.at(-1) ?? [];
    const way =
      latest.length === 0
        ? legs.map(faint)
        : svg`<path class="rest" d=${line(rest)} /><path class="walk" d=${legs
            .slice(0, -1)
            .map(({ corners }) => line(corners))
            .join('')} />
            ${keyed(context.board.step, svg`<path class="walk latest" pathLength="1" d=${line(latest)} />`)}
            <circle r=${Math.max(m, 6) / 34} .style="translate:${x}px ${m - y}px" />`;
    return html`<div class="floor-plan">
      <small class="up">Job 2 →</small>
      <svg
        viewBox="0 0 ${m} ${m}"
        aria-hidden="true"
        .style="--pen:${Math.max(m, 6) / 62}px"
        @click=${choose}
      >
        <path
          class="lines"
          d="${cell(0, 0, m)}${labelled.map((at) => `M${at} 0v${m}M0 ${at}h${m}`).join('')}"
        />
        ${openCells.map((machine) => svg`<path class="open" d=${cell(machine, order.length)} />`)}
        <path
          class="obstacles"
          d=${order.map((machine, row) => cell(machine, row, Math.max(1, m / 120))).join('')}
        />
        ${labelled.length > 0 ? order.map((machine, row) => svg`<text x=${machine + 0.5} y=${m - row - 0.28}>${machine + 1}</text>`) : nothing}
        ${way}
      </svg>
      <div class="across">${labelled.map((machine) => html`<small>${machine + 1}</small>`)}</div>
      <small class="along">Job 1 →</small>
    </div>`;
  };
  const told = `Job 2 has wanted ${order.map((machine) => machine + 1).join(', ') || 'no machine yet'}.`;
  return html`<div
      class="grids abreast ${liveClass(context)}"
      role="img"
      aria-label=${told}
      .style="--machines:${m}"
    >
      ${bothSides(scene, draw)}
    </div>
    <p class="shop-key muted">
      A diagonal step: both jobs work. A dark square: both would need that machine, so a walk that meets it
      must wait. Dots: the way ahead. Tinted: places for the next square.
    </p>`;
}

export const shopView: View<ShopScene> = {
  styles: [...sideStyles, styles],
  scene: grids,
  panel: ({ exhibit }) => explanation(exhibit),
};
