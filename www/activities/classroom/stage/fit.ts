const SHRINK = 0.92;
const SMALLEST = 0.25;

/** Shrinks the type in a box until its content fits, since nobody can scroll a projector. */
export function fit(box: HTMLElement): void {
  // A table that is not let scroll can spill out of its own frame, and still be inside the box.
  const frames = [...box.querySelectorAll('.scrolls')].filter(
    (frame) => getComputedStyle(frame).overflow === 'visible',
  );
  const overflows = (): boolean =>
    [box, ...frames].some(
      (one) => one.scrollHeight > one.clientHeight + 1 || one.scrollWidth > one.clientWidth + 1,
    );
  box.style.removeProperty('--fit');
  for (let scale = SHRINK; scale >= SMALLEST && overflows(); scale *= SHRINK) {
    box.style.setProperty('--fit', String(scale));
  }
}
