// What goes under a tab: an argument, with its charts or figures.
import { html, nothing, type TemplateResult } from 'lit';
import { figures } from './figures.ts';
import { proofLines } from './goal.ts';
import type { Chart, Explanation } from '../generated/types/index.ts';

export { default as explanationStyles } from './explanation.css';

export const plainChart = (chart: Chart): TemplateResult =>
  html`<hindsight-chart .chart=${chart}></hindsight-chart>`;

interface Extras {
  drawChart?(chart: Chart, index: number): TemplateResult;
  /** They go under the text. */
  tools?: unknown;
  /** It goes before the figures. */
  picture?: unknown;
}

export function explanation(
  { text, lines, table, charts }: Explanation,
  { drawChart = plainChart, tools, picture }: Extras = {},
): TemplateResult {
  return html`<div class="pair explanation ${lines.length > 0 ? 'proven' : ''}">
    <div class="argument">
      <p>${text}</p>
      ${proofLines(lines)}${tools}
    </div>
    ${picture}${table ? figures(table) : nothing}${charts.map(drawChart)}
  </div>`;
}
