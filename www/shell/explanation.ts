// What goes under the tabs of ski rental, the elevator, the cow path and the knapsack.
import { html, nothing, type TemplateResult } from 'lit';
import { figures } from './figures.ts';
import type { Chart, Exhibit } from '../generated/types/index.ts';

export { default as exhibitStyles } from './explanation.css';

export const plainChart = (chart: Chart): TemplateResult =>
  html`<hindsight-chart .chart=${chart}></hindsight-chart>`;

/** `tools` go under the text. */
export function exhibit(
  { text, table, charts }: Exhibit,
  drawChart: (chart: Chart, index: number) => TemplateResult = plainChart,
  tools: unknown = nothing,
): TemplateResult {
  return html`<div class="pair exhibit">
    <div class="argument">
      <p>${text}</p>
      ${tools}
    </div>
    ${table ? figures(table) : nothing}${charts.map(drawChart)}
  </div>`;
}
