// The sentence that opens beside a term when it is tapped.
import { glossary } from 'hindsight:lessons';

const GAP_PX = 8;

/** Does nothing unless the click was on a term. The browser closes the popover. */
export function showMeaning({ target }: Event, popover: HTMLElement | null): void {
  if (!popover || !(target instanceof HTMLElement)) return;
  const term = glossary.find(({ forms }) => forms[0] === target.dataset.term);
  if (!term) return;
  popover.showPopover();
  popover.innerHTML = `<b>${term.forms[0]}</b> ${term.meaning}`;
  const word = target.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = popover;
  const left = Math.max(GAP_PX, Math.min(word.left, document.documentElement.clientWidth - width - GAP_PX));
  const fitsBelow = word.bottom + GAP_PX + height < innerHeight;
  popover.style.left = `${left + scrollX}px`;
  popover.style.top = `${(fitsBelow ? word.bottom + GAP_PX : word.top - GAP_PX - height) + scrollY}px`;
}
