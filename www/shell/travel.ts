// Things that visibly move: an element with data-from="x" sets out from the first with data-spot="x".

function prefersStillness(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}

export function animateTravel(root: ParentNode, duration: number): void {
  if (prefersStillness()) return;
  // A slide deck may have scaled the page.
  const box = (root instanceof ShadowRoot ? root.host : root) as HTMLElement;
  const zoom = box.getBoundingClientRect().width / box.offsetWidth || 1;
  const travellers = [...root.querySelectorAll<HTMLElement | SVGElement>('[data-from]')];
  travellers.forEach((element) => element.getAnimations().forEach((animation) => animation.cancel()));
  // Everything is measured before anything moves, so that the page is laid out once.
  const journeys = travellers.map((element) => ({
    element,
    from: root
      .querySelector(`[data-spot="${CSS.escape(element.dataset.from ?? '')}"]`)
      ?.getBoundingClientRect(),
    to: element.getBoundingClientRect(),
  }));
  for (const { element, from, to } of journeys) {
    if (!from) continue;
    const x = (from.x + from.width / 2 - (to.x + to.width / 2)) / zoom;
    const y = (from.y + from.height / 2 - (to.y + to.height / 2)) / zoom;
    element.animate({ translate: [`${x}px ${y}px`, '0 0'] }, { duration, easing: 'cubic-bezier(.3,0,.2,1)' });
  }
}

/** Scrolls only the nearest box: scrollIntoView would move the host page too. */
export function keepInView(cell: HTMLElement | null): void {
  const box = cell?.closest('.scrolls');
  if (!cell || !box) return;
  const [inner, outer] = [cell.getBoundingClientRect(), box.getBoundingClientRect()];
  const isInView = inner.left > outer.left + outer.width / 3 && inner.right < outer.right - inner.width;
  if (!isInView) box.scrollLeft += inner.left - outer.left - outer.width * 0.7;
}
