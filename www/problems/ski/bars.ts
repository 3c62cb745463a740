// The bars that can be dragged. The Day and Height fields do the same by keyboard.
import { html, type TemplateResult } from 'lit';
import type { HindsightChart } from '../../shell/chart/chart.ts';
import type { Context } from '../../shell/view.ts';
import type { Chart, Explanation } from '../../generated/types/index.ts';
import { explanation, plainChart } from '../../shell/explanation.ts';

const within = (value: number, low: number, high: number): string =>
  String(Math.min(high, Math.max(low, Math.round(value))));

export function barsExplanation(shown: Explanation, { act }: Context): TemplateResult {
  const drag = (event: PointerEvent): void => {
    const chart = event.currentTarget as HindsightChart;
    if (event.type === 'pointerdown' && event.composedPath()[0] instanceof HTMLCanvasElement) {
      chart.setPointerCapture(event.pointerId);
    }
    if (!chart.hasPointerCapture(event.pointerId)) return;
    const [day, height] = chart.pointAt(event);
    act({ set: ['bar', within(day, 1, shown.bars)] });
    act({ set: ['height', within(height, 0, 100)] });
  };
  const draw = (chart: Chart, index: number): TemplateResult =>
    index > 0
      ? plainChart(chart)
      : html`<hindsight-chart
          class="draggable"
          .chart=${chart}
          @pointerdown=${drag}
          @pointermove=${drag}
        ></hindsight-chart>`;
  const preset = (value: string, label: string): TemplateResult =>
    html`<button @click=${() => act({ set: ['bars', value] })}>${label}</button>`;
  return explanation(shown, {
    drawChart: draw,
    tools: [preset('even', 'Make them even'), preset('optimal', 'Make them optimal')],
  });
}
