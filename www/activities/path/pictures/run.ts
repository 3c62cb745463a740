// A paging game as the core tabulates it, and the rows that many pictures share.
import { boardOf } from '../../../core/game.ts';
import type { Band, Block, Board, Grid, PagingScene, Scenario } from '../../../generated/types/index.ts';
import type { Cell, Row, Side } from './drawing.ts';

export interface Run {
  board: Board;
  grid: Grid;
  requests: string[];
  /** Undefined while that side's cache is a secret. */
  alg?: Block;
  opt?: Block;
  phases: Band[];
  /** Each finished phase, moved on by one request. */
  shifted: Band[];
}

export type Stretch = Pick<Band, 'from' | 'to'>;

/** Undefined for a game too long for the core's table to hold whole. */
export function runOf(game: Scenario, changes: Record<string, string> = {}): Run | undefined {
  const board = boardOf({ ...game, step: null, settings: { ...game.settings, panel: 'proof', ...changes } });
  const { panel } = board.scene as unknown as PagingScene;
  if (!('grid' in panel) || panel.grid.requests.length < board.steps) return undefined;
  const { grid } = panel;
  const [phases = [], shifted = []] = grid.bandRows.map(({ bands }) => bands);
  const [alg, opt] = [false, true].map((isOpt) => grid.blocks.find((block) => block.isOpt === isOpt));
  return { board, grid, requests: grid.requests, alg, opt, phases, shifted };
}

/** The core numbers the pages of a workload; the path calls every page by a letter. */
export function lettered(page: string): string {
  return 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'[Number(page) - 1] ?? page;
}

export function pageRow(label: string, pages: (string | undefined)[], side?: Side): Row {
  return { label, side, cells: pages.map((page) => ({ page })) };
}

export function faultRow(block: Block, side: Side, label = block.label): Row {
  const cells = block.columns.map(({ fault }): Cell => ({
    isFault: fault,
    parts: fault ? [`${side}-faults`] : [],
  }));
  return { label, side, cells };
}

export function faultsIn(
  { columns }: Block,
  { from, to }: Stretch = { from: 0, to: columns.length },
): number {
  return columns.slice(from, to).filter(({ fault }) => fault).length;
}

/** The stretches are in order, and do not overlap. */
export function bandRow(
  label: string,
  stretches: Stretch[],
  textOf: (stretch: Stretch, index: number) => string,
): Row {
  const cells = stretches.flatMap((stretch, index): Cell[] => {
    const gap = stretch.from - (stretches[index - 1]?.to ?? 0);
    const band = { text: textOf(stretch, index), span: stretch.to - stretch.from, isBand: true };
    return gap > 0 ? [{ span: gap }, band] : [band];
  });
  return { label, cells };
}

/** Puts a row's bands in a part, and hides the row until that part is lit. */
export function revealedAs(part: string, row: Row): Row {
  const cells = row.cells.map((cell) =>
    cell.isBand ? { ...cell, parts: [...(cell.parts ?? []), part] } : cell,
  );
  return { ...row, cells, since: part };
}

export const isIn = (column: number, stretch?: Stretch): boolean =>
  stretch !== undefined && stretch.from <= column && column < stretch.to;

/** The page that leaves at each request. */
export function victimsOf({ start, columns }: Block): (string | undefined)[] {
  return columns.map(({ fault, touched }, index) =>
    fault ? (columns[index - 1]?.frames ?? start)[touched] : undefined,
  );
}
