const SHRINK = 0.92;
const SMALLEST = 0.25;

/** Shrinks the type in a box until its content fits, since nobody can scroll a projector. */
export function fit(box: HTMLElement): void {
  const overflows = (): boolean =>
    box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1;
  box.style.removeProperty('--fit');
  for (let scale = SHRINK; scale >= SMALLEST && overflows(); scale *= SHRINK) {
    box.style.setProperty('--fit', String(scale));
  }
}
