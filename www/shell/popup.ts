import { html, type TemplateResult } from 'lit';
import { icon } from './icons.ts';

/** A button that opens a list of links or buttons. It closes on a choice, on Escape and on leaving. */
export function popup(label: string, items: unknown): TemplateResult {
  return html`<details
    class="popup"
    @toggle=${onToggle}
    @keydown=${closeOnEscape}
    @focusout=${closeOnLeaving}
  >
    <summary class="button quiet">${label}${icon('down')}</summary>
    <div @click=${(event: Event) => close((event.currentTarget as HTMLElement).closest('details'))}>
      ${items}
    </div>
  </details>`;
}

function close(details: HTMLDetailsElement | null): void {
  if (!details) return;
  details.open = false;
  details.querySelector('summary')?.focus({ preventScroll: true });
}

function onToggle(event: Event): void {
  const details = event.currentTarget as HTMLDetailsElement;
  const list = details.querySelector('div');
  if (!details.open || !list) return;
  list.style.translate = '';
  list.style.translate = `${Math.max(0, 8 - list.getBoundingClientRect().left)}px`;
  const closeOnOutsidePress = (press: Event): void => {
    if (press.composedPath().includes(details)) return;
    details.open = false;
    removeEventListener('pointerdown', closeOnOutsidePress);
  };
  addEventListener('pointerdown', closeOnOutsidePress);
}

function closeOnEscape(event: KeyboardEvent): void {
  const details = event.currentTarget as HTMLDetailsElement;
  if (event.key !== 'Escape' || !details.open) return;
  event.stopPropagation();
  close(details);
}

function closeOnLeaving(event: FocusEvent): void {
  const details = event.currentTarget as HTMLDetailsElement;
  const next = event.relatedTarget;
  // In Safari a click does not focus a button, so a press on a choice hands the focus to what is around the menu.
  if (next instanceof Node && !details.contains(next) && !surrounds(next, details)) details.open = false;
}

function surrounds(outer: Node, inner: Node): boolean {
  const root = inner.getRootNode();
  return outer.contains(inner) || (root instanceof ShadowRoot && surrounds(outer, root.host));
}
