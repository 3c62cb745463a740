// The style sheets of whichever view is on show.
import { type CSSResult, unsafeCSS } from 'lit';
import type { Scene } from '../generated/types/index.ts';
import { viewsOf } from './view.ts';

const sheetsByText = new Map<string, CSSResult>();

function sheetOf(text: string): CSSStyleSheet[] {
  const result = sheetsByText.get(text) ?? unsafeCSS(text);
  sheetsByText.set(text, result);
  return result.styleSheet ? [result.styleSheet] : [];
}

/** Keeps the styles of the scene on show among those of a shadow root, so that no two views' names clash. */
export class ViewStyles {
  readonly #place: number;
  #adopted: CSSStyleSheet[] = [];

  /** They go after the first `place` sheets of the element's own. */
  constructor(place: number) {
    this.#place = place;
  }

  adopt(root: ShadowRoot | null, scene?: Scene): void {
    const wanted = (scene ? viewsOf(scene) : []).flatMap(({ styles }) => styles.flatMap(sheetOf));
    const adopted = this.#adopted;
    if (!root || (wanted.length === adopted.length && wanted.every((sheet, at) => sheet === adopted[at])))
      return;
    const all = [...root.adoptedStyleSheets];
    all.splice(this.#place, adopted.length, ...wanted);
    [root.adoptedStyleSheets, this.#adopted] = [all, wanted];
  }
}
