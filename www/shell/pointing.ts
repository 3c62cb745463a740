// Acting on a scene directly. Every such move also has a button or a box, for the keyboard.
import type { Context } from './view.ts';

/** How far across and down an element the pointer is, each from 0 to 1. */
export function pointerShare(
  { currentTarget, clientX, clientY }: MouseEvent,
  element = currentTarget as Element,
): [number, number] {
  const box = element.getBoundingClientRect();
  const within = (share: number): number => Math.min(1, Math.max(0, share));
  return [within((clientX - box.left) / box.width), within((clientY - box.top) / box.height)];
}

export function nearest<Item>(items: Item[], distance: (item: Item) => number): Item | undefined {
  return items.toSorted((a, b) => distance(a) - distance(b))[0];
}

/** The nearest multiple of `grain`, without the noise of arithmetic. */
export function rounded(value: number, grain: number): number {
  return Number((Math.round(value / grain) * grain).toPrecision(12));
}

export function isOffered({ board }: Context, move: string): boolean {
  return board.choices.some(({ value }) => value === move);
}

export function playIfOffered(context: Context, move: string): void {
  if (isOffered(context, move)) context.act({ move });
}

/** The class of a scene that takes a click now. */
export function liveClass({ board }: Context): string {
  return board.choices.length > 0 ? 'live' : '';
}

export const percent = (share: number): string => `${Math.round(share * 1e5) / 1e3}%`;
