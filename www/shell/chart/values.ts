// A chart's figures as text, for the hover and the table.
import type { Chart, Series, Table } from '../../generated/types/index.ts';

const format = new Intl.NumberFormat('en', { maximumFractionDigits: 3 }).format;

export function xValues({ series }: Chart): number[] {
  return [...new Set(series.flatMap(({ points }) => points.map(([x]) => x)))].sort((a, b) => a - b);
}

/** Empty where a series has no point. A level line has its value everywhere. */
export function valueAt({ points, floor }: Series, x: number): string {
  const isLevel = points.length === 2 && points[0]?.[1] === points[1]?.[1];
  const index = isLevel ? 0 : points.findIndex((point) => point[0] === x);
  const [value, low] = [points[index]?.[1], floor[index]];
  if (value === undefined) return '';
  return low === undefined ? format(value) : `${format(low)} to ${format(value)}`;
}

export function xText(x: number): string {
  return format(x);
}

export function chartTable(chart: Chart): Table {
  return {
    caption: chart.title,
    header: [chart.xLabel, ...chart.series.map(({ label }) => label)],
    rows: xValues(chart).map((x) => [format(x), ...chart.series.map((series) => valueAt(series, x))]),
  };
}
