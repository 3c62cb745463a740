import { type CSSResult, unsafeCSS } from 'lit';
import print from './print.css';
import controls from './controls.css';
import tiles from './tiles.css';
import tokens from './tokens.css';

/** Our own style sheets, as Lit takes them. */
export function sheets(...texts: string[]): CSSResult[] {
  return texts.map((text) => unsafeCSS(text));
}

/** What every element with a shadow root starts from. */
export const baseStyles: CSSResult[] = sheets(tokens, controls, tiles, print);
