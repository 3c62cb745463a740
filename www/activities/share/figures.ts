// The tables and charts on screen, as files.
import type { HindsightChart } from '../../shell/chart/chart.ts';
import { lookOf, seriesColours } from '../../shell/chart/look.ts';
import { chartSvg, writeTable } from '../../generated/core.js';
import type { Chart, Table } from '../../generated/types/index.ts';

export const TABLE_FORMATS = [
  { name: 'latex', label: 'LaTeX', extension: 'tex', type: 'application/x-tex' },
  { name: 'markdown', label: 'Markdown', extension: 'md', type: 'text/markdown' },
  { name: 'csv', label: 'CSV', extension: 'csv', type: 'text/csv' },
];

/** plotters draws on whole units, so an SVG has several to the pixel. */
const UNITS = 4;
const EM_PIXELS = 18;
const PNG_SCALE = 3;

/** Matches in `root` and in the shadow roots below it. */
function findAll(root: ParentNode, selector: string): Element[] {
  return [...root.querySelectorAll('*')].flatMap((element) => [
    ...(element.matches(selector) ? [element] : []),
    ...(element.shadowRoot ? findAll(element.shadowRoot, selector) : []),
  ]);
}

export function chartsIn(root: ParentNode): Chart[] {
  return findAll(root, 'hindsight-chart').flatMap((element) => (element as HindsightChart).chart ?? []);
}

/** The tables of figures that are drawn, such as a comparison of policies. */
export function tablesIn(root: ParentNode): Table[] {
  const textOf = (element: Element | null): string => element?.textContent?.trim() ?? '';
  return (findAll(root, 'table.figures') as HTMLTableElement[]).map((table) => {
    const [header = [], ...rows] = [...table.rows].map((row) => [...row.cells].map(textOf));
    return { caption: textOf(table.caption), header, rows };
  });
}

export function tableText(table: Table, format: string): string {
  return writeTable(table, format);
}

/** Always in the light theme, for paper. `styled` is any element under our tokens. */
export function svgOf(chart: Chart, styled: Element): string {
  const probe = (css: string): HTMLElement => {
    const element = document.createElement('span');
    element.style.cssText = `color-scheme:light;${css}`;
    return styled.appendChild(element);
  };
  const labels = probe(`color:var(--muted);font:${EM_PIXELS}px Helvetica,Arial,sans-serif`);
  const swatches = seriesColours(chart).map((colour) => probe(`color:${colour}`));
  const look = lookOf(labels, swatches, UNITS);
  [labels, ...swatches].forEach((element) => element.remove());

  const svg = new DOMParser().parseFromString(chartSvg(chart, look), 'image/svg+xml').documentElement;
  for (const side of ['width', 'height'])
    svg.setAttribute(side, String(Math.round(Number(svg.getAttribute(side)) / UNITS)));
  svg.setAttribute('stroke-linejoin', 'round');
  const title = document.createElementNS(svg.namespaceURI, 'title');
  title.textContent = svg.querySelector('text')?.textContent?.trim() ?? '';
  svg.prepend(title);
  return new XMLSerializer().serializeToString(svg);
}

export async function pngOf(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}
