// What a picture is: rows of cells, whose named parts a proof can light up.
import type { Scenario } from '../../../generated/types/index.ts';

export type Side = 'alg' | 'opt';

export interface Cell {
  text?: string;
  page?: string;
  isFault?: boolean;
  /** Heights run from 0 to 1. */
  bars?: { side: Side; height: number }[];
  /** Whether it brackets the columns that it spans. */
  isBand?: boolean;
  span?: number;
  parts?: string[];
}

export interface Row {
  /** Empty for bars whose figures stand in another row. */
  label: string;
  side?: Side;
  cells: Cell[];
  /** The parts that all of its cells belong to. */
  parts?: string[];
  /** It is hidden until this part has been lit. */
  since?: string;
}

export interface Drawing {
  title: string;
  rows: Row[];
  /** What the step's prose may name in braces. */
  values?: Record<string, string>;
}

/** Undefined for a game that the argument cannot be shown on. */
export type Picture = (game: Scenario) => Drawing | undefined;

export const written: (value: number) => string = new Intl.NumberFormat('en', { maximumFractionDigits: 2 })
  .format;

export const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** The names whose conditions hold. */
export function partsIf(conditions: Record<string, boolean>): string[] {
  return Object.keys(conditions).filter((name) => conditions[name]);
}

/** A chance as a fraction, if it is one with a small denominator. */
export function asFraction(chance: number): string {
  const below = range(1, 12).find((whole) => Math.abs(chance * whole - Math.round(chance * whole)) < 1e-9);
  return below && below > 1 ? `${Math.round(chance * below)}/${below}` : written(chance);
}

export function textRow(label: string, values: (number | string)[], side?: Side): Row {
  return {
    label,
    side,
    cells: values.map((value) => ({ text: typeof value === 'number' ? written(value) : value })),
  };
}

/** One bar in each column for each side given, on a common scale that reaches at least `top`. */
export function barRow(series: Partial<Record<Side, number[]>>, top = 0): Row {
  const sides = Object.entries(series) as [Side, number[]][];
  const highest = Math.max(top, ...sides.flatMap(([, values]) => values));
  const cell = (_: number, column: number): Cell => ({
    bars: sides.map(([side, values]) => ({ side, height: (values[column] ?? 0) / highest })),
  });
  return { label: '', cells: sides[0]?.[1].map(cell) ?? [] };
}

/** Adds parts to the cells of rows that have one cell a column. */
export function byColumn(rows: Row[], partsOf: (column: number) => string[]): Row[] {
  const cell = (one: Cell, column: number): Cell => ({
    ...one,
    parts: [...(one.parts ?? []), ...partsOf(column)],
  });
  return rows.map((row) => ({ ...row, cells: row.cells.map(cell) }));
}

/** Sorted, with the reader's own value among them. */
export function including(values: number[], own: number): number[] {
  return [...new Set([...values, own])].sort((a, b) => a - b);
}
