import { html, nothing, type TemplateResult } from 'lit';

/** Neighbours in this list are far apart on the colour wheel. */
const HUES = [95, 160, 300, 215, 5, 125, 265, 188, 335, 48];

/** A page's hue follows from its name alone, so it is the same in every widget. */
export function hueStyle(name: string): string {
  const letter = /^[A-Z]$/.test(name) ? name.charCodeAt(0) - 'A'.charCodeAt(0) : undefined;
  const digit = /\d$/.test(name) ? Number(name.at(-1)) + 9 : undefined;
  const index = letter ?? digit ?? [...name].reduce((sum, character) => sum + character.charCodeAt(0), 0);
  return `--hue:${HUES[index % HUES.length]}`;
}

const LONGEST_NAME = 12;

/** A long name's end, which is what tells addresses and paths apart. */
export function brief(name = ''): string {
  return name.length > LONGEST_NAME ? `…${[...name].slice(1 - LONGEST_NAME).join('')}` : name;
}

export function tileClasses(name: string, extra = ''): string {
  return `tile ${name.length > 2 ? 'long' : ''} ${extra}`;
}

/** `from` names the `data-spot` that the tile travels from when the step changes. */
export function tile(name: string, extra = '', from?: string): TemplateResult {
  return html`<span
    class=${tileClasses(name, extra)}
    .style=${hueStyle(name)}
    title=${name.length > 3 ? name : nothing}
    data-from=${from ?? nothing}
    ><span>${brief(name)}</span></span
  >`;
}
