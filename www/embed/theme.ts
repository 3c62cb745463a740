// Whether the page around a widget is light or dark. Few sites declare it, so their colours decide.
import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { toRgb } from '../shell/chart/look.ts';

export type Scheme = 'light' | 'dark';

/** After any of these, a page may have other colours: a style sheet came, a fade ended, a switch was ticked. */
const EVENTS = ['load', 'transitionend', 'change'];

/** The element and all that lie behind it, through slots and shadow roots. */
function lineage(element: Element): Element[] {
  const parent = element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host;
  return [element, ...(parent instanceof Element ? lineage(parent) : [])];
}

function brightness(colour: string): number {
  const [red, green, blue] = toRgb(colour);
  return (0.3 * red + 0.59 * green + 0.11 * blue) / 255;
}

function isSolid(colour: string): boolean {
  const alpha = /(?:^rgba\(.*,|\/)\s*([\d.]+)\)$/.exec(colour)?.[1];
  return !/^$|^transparent$|light-dark/.test(colour) && Number(alpha ?? 1) > 0.5;
}

function schemeAround(element: Element): Scheme {
  const styles = lineage(element).map((one) => getComputedStyle(one));
  const behind = (colour: string): Scheme => (brightness(colour) < 0.45 ? 'dark' : 'light');
  const chosen = styles[0]?.getPropertyValue('--hindsight-background').trim() ?? '';
  if (isSolid(chosen)) return behind(chosen);
  const text = brightness(styles[0]?.color ?? '');
  // White text stands on something dark, even if that is a picture or another layer, as on a slide.
  if (text > 0.92) return 'dark';
  for (const [index, { backgroundColor, colorScheme }] of styles.entries()) {
    if (isSolid(backgroundColor)) return behind(backgroundColor);
    const declared = /^(?:only )?(light|dark)(?: only)?$/.exec(colorScheme)?.[1];
    if (declared && colorScheme !== styles[index + 1]?.colorScheme) return declared as Scheme;
  }
  return text > 0.6 ? 'dark' : 'light';
}

/** Keeps `scheme` in step with the host page. */
export class HostTheme implements ReactiveController {
  scheme: Scheme = 'light';
  readonly #host: ReactiveControllerHost & Element;
  readonly #changes = new MutationObserver(() => this.#checkSoon());
  #listening?: AbortController;
  #frame = 0;

  constructor(host: ReactiveControllerHost & Element) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    for (const element of lineage(this.#host)) this.#changes.observe(element, { attributes: true });
    this.#changes.observe(document.head, { attributes: true, childList: true, subtree: true });
    this.#listening = new AbortController();
    const options = { capture: true, passive: true, signal: this.#listening.signal };
    for (const name of EVENTS) document.addEventListener(name, this.#checkSoon, options);
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', this.#checkSoon, options);
    this.#checkSoon();
  }

  hostDisconnected(): void {
    this.#changes.disconnect();
    this.#listening?.abort();
  }

  check(): void {
    const scheme = this.#host.isConnected ? schemeAround(this.#host) : this.scheme;
    if (scheme === this.scheme) return;
    this.scheme = scheme;
    this.#host.requestUpdate();
  }

  readonly #checkSoon = (): void => {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.check());
  };
}
