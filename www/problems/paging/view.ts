import { html } from 'lit';
import { figures } from '../../shell/figures.ts';
import { proofLines } from '../../shell/goal.ts';
import { solverPanel } from '../../shell/solver/panel.ts';
import type { Context, View } from '../../shell/view.ts';
import type { PagingPanel, PagingScene, Proof } from '../../generated/types/index.ts';
import cacheStyles from './caches.css';
import { caches } from './caches.ts';
import { exerciseView } from './exercise/view.ts';
import gridStyles from './grid.css';
import { grid } from './grid.ts';
import panelStyles from './panels.css';
import tapeStyles from './tape.css';

function proof({ lines, note }: Proof): unknown {
  return html`<div class="proof">
    ${proofLines(lines)}
    <p class="muted">${note}</p>
  </div>`;
}

function pagingPanel(panel: PagingPanel, context: Context): unknown {
  switch (panel.kind) {
    case 'table':
      return grid(panel.grid, context);
    case 'compare':
      return html`<div class="pair">
        ${figures(panel.comparison.table)}<hindsight-chart
          .chart=${panel.comparison.chart}
          @chart-seek=${(event: CustomEvent<number>) => context.act({ seek: event.detail })}
        ></hindsight-chart>
      </div>`;
    case 'proof':
      return html`${proof(panel.proof)}${grid(panel.grid, context)}`;
    case 'ratios':
      return html`<div class="pair tall">
        <p class="muted">${panel.note}</p>
        <hindsight-chart .chart=${panel.chart}></hindsight-chart>
      </div>`;
    case 'solver':
      return solverPanel(context);
    case 'withheld':
      return html`<p class="muted">${panel.note}</p>`;
  }
}

export const pagingView: View<PagingScene> = {
  styles: [cacheStyles, gridStyles, panelStyles, tapeStyles],
  needsMoveList: true,
  others: { exercise: exerciseView },
  scene: caches,
  panel: (scene, context) => pagingPanel(scene.panel, context),
};
