// What goes under a tab: an argument, with its charts or figures.
import { html, nothing, type TemplateResult } from 'lit';
import { figures } from './figures.ts';
import type { Chart, Explanation } from '../generated/types/index.ts';

export { default as explanationStyles } from './explanation.css';

export const plainChart = (chart: Chart): TemplateResult =>
  html`<hindsight-chart .chart=${chart}></hindsight-chart>`;

/** `tools` go under the text. */
export function explanation(
  { text, table, charts }: Explanation,
  drawChart: (chart: Chart, index: number) => TemplateResult = plainChart,
  tools: unknown = nothing,
): TemplateResult {
  return html`<div class="pair explanation">
    <div class="argument">
      <p>${text}</p>
      ${tools}
    </div>
    ${table ? figures(table) : nothing}${charts.map(drawChart)}
  </div>`;
}
