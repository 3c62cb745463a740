// A chart from the core: a canvas, its legend, values on hover, and the same figures as a table.
import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { gameCore } from '../../core/game-core.ts';
import { define } from '../define.ts';
import { figures } from '../figures.ts';
import { icon } from '../icons.ts';

import type { Chart } from '../../generated/types/index.ts';
import { baseStyles, sheets } from '../styles/index.ts';
import styles from './chart.css';
import { type Look, lookOf, seriesColours } from './look.ts';
import { chartTable, valueAt, xText, xValues } from './values.ts';

/** plotters places points on whole units, so a unit is a fraction of a pixel. */
const SUBPIXELS = 4;

/** Fires `chart-seek` with a step when a seekable chart is clicked. Its parent gives it a height. */
export class HindsightChart extends LitElement {
  static override styles = [baseStyles, sheets(styles)];

  @property({ attribute: false }) chart?: Chart;
  @state() private hovered?: number;
  @state() private showsTable = false;

  /** The plot's left, top, right and bottom, in CSS pixels of the canvas. */
  #plot: [number, number, number, number] = [0, 0, 1, 1];
  #frame = 0;
  readonly #resizes = new ResizeObserver(() => this.redraw());
  readonly #darkness = matchMedia('(prefers-color-scheme: dark)');
  readonly #printing = matchMedia('print');
  /** Printing has another width and theme, and waits for no frame. */
  readonly #drawAtOnce = (): void => this.#draw();

  /** Draws again before the next paint, as is needed after a change of theme. */
  readonly redraw = (): void => {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.#draw());
  };

  override connectedCallback(): void {
    super.connectedCallback();
    this.#darkness.addEventListener('change', this.redraw);
    this.#printing.addEventListener('change', this.#drawAtOnce);
    void this.updateComplete.then(() =>
      this.#resizes.observe(this.renderRoot.querySelector('.plot') ?? this),
    );
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#darkness.removeEventListener('change', this.redraw);
    this.#printing.removeEventListener('change', this.#drawAtOnce);
    this.#resizes.disconnect();
  }

  /** The sizes and colours on screen, for a surface of `scale` pixels to the CSS pixel. */
  look(scale: number): Look {
    return lookOf(
      this.renderRoot.querySelector('.plot') ?? this,
      this.renderRoot.querySelectorAll('.legend i'),
      scale,
    );
  }

  /** The values under a pointer, which may be outside the axes. */
  pointAt({ clientX, clientY }: MouseEvent): [number, number] {
    const canvas = this.renderRoot.querySelector('canvas');
    if (!canvas || !this.chart) return [0, 0];
    const { xRange, yRange, logX } = this.chart;
    const [left, top, right, bottom] = this.#plot;
    const box = canvas.getBoundingClientRect();
    // A slide deck may have scaled the page.
    const zoom = box.width / canvas.clientWidth;
    const across = ((clientX - box.left) / zoom - left) / (right - left);
    const up = (bottom - (clientY - box.top) / zoom) / (bottom - top);
    const x = logX
      ? xRange[0] * (xRange[1] / xRange[0]) ** across
      : xRange[0] + across * (xRange[1] - xRange[0]);
    return [x, yRange[0] + up * (yRange[1] - yRange[0])];
  }

  #offsetOf(x: number, { xRange: [low, high], logX }: Chart): number {
    const [left, , right] = this.#plot;
    return (
      left + (right - left) * (logX ? Math.log(x / low) / Math.log(high / low) : (x - low) / (high - low))
    );
  }

  #draw(): void {
    const canvas = this.renderRoot.querySelector('canvas');
    if (!canvas || !this.chart || canvas.clientWidth === 0) return;
    const scale = devicePixelRatio;
    const [width, height] = [Math.round(canvas.clientWidth * scale), Math.round(canvas.clientHeight * scale)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = canvas.getContext('2d');
    context?.setTransform(1 / SUBPIXELS, 0, 0, 1 / SUBPIXELS, 0, 0);
    context?.clearRect(0, 0, width * SUBPIXELS, height * SUBPIXELS);
    if (context) context.lineJoin = 'round';
    const units = scale * SUBPIXELS;
    const [left, top, right, bottom] = gameCore.drawChart(canvas, SUBPIXELS, this.chart, this.look(units));
    this.#plot = [left / units, top / units, right / units, bottom / units];
  }

  #nearest(event: MouseEvent, chart: Chart): number | undefined {
    const offset = this.#offsetOf(this.pointAt(event)[0], chart);
    const distance = (x: number): number => Math.abs(this.#offsetOf(x, chart) - offset);
    const shown = xValues(chart).filter((x) => x >= chart.xRange[0] && x <= chart.xRange[1]);
    return shown.sort((a, b) => distance(a) - distance(b))[0];
  }

  #seek(event: MouseEvent, chart: Chart): void {
    const detail = Math.max(0, Math.round(this.pointAt(event)[0]));
    if (chart.seekable) this.dispatchEvent(new CustomEvent('chart-seek', { detail, bubbles: true }));
  }

  protected override updated(changes: PropertyValues): void {
    if (changes.get('chart') || changes.get('showsTable')) this.redraw();
  }

  protected override render(): unknown {
    const { chart } = this;
    if (!chart) return nothing;
    const colours = seriesColours(chart);
    const key = (index: number): TemplateResult =>
      html`<i class=${chart.series[index]?.stroke ?? ''} .style="color:${colours[index]}"></i>`;
    const hover = (event: PointerEvent): void => void (this.hovered = this.#nearest(event, chart));
    return html`<div class="head">
        <div class="legend">
          <b>${chart.title}</b
          >${chart.series.map(({ label }, index) => html`<span>${key(index)}${label}</span>`)}
        </div>
        <button
          class="quiet"
          aria-pressed=${this.showsTable}
          aria-label="${chart.title} as a table"
          title="Show as a table"
          @click=${() => (this.showsTable = !this.showsTable)}
        >
          ${icon('table')}
        </button>
      </div>
      <div class="plot" @transitionend=${this.redraw}>
        <canvas
          role="img"
          aria-label="Chart: ${chart.title}, against ${chart.xLabel}"
          ?hidden=${this.showsTable}
          @pointermove=${hover}
          @pointerdown=${hover}
          @pointerleave=${() => (this.hovered = undefined)}
          @click=${(event: MouseEvent) => this.#seek(event, chart)}
        ></canvas>
        ${this.showsTable ? figures(chartTable(chart)) : this.#tooltip(chart, key)}
      </div>`;
  }

  #tooltip(chart: Chart, key: (index: number) => TemplateResult): unknown {
    const x = this.hovered;
    if (x === undefined) return nothing;
    const [left, top, right, bottom] = this.#plot;
    const offset = this.#offsetOf(x, chart);
    const rows = chart.series.map((series, index) => {
      const value = valueAt(series, x);
      return value ? html`<span>${key(index)}${series.label}</span><b>${value}</b>` : nothing;
    });
    return html`<div class="guide" .style="left:${offset}px;top:${top}px;height:${bottom - top}px"></div>
      <div class="tooltip" .style=${offset > (left + right) / 2 ? `left:${left}px` : 'right:0'}>
        <span>${chart.xLabel}</span><b>${xText(x)}</b>${rows}
      </div>`;
  }
}

define('hindsight-chart', HindsightChart);
