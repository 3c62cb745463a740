import { html, type TemplateResult } from 'lit';

const PATHS = {
  first: 'M4 3v10M12 3 6 8l6 5',
  back: 'M10.5 3l-6 5 6 5',
  play: 'M4.5 2.5v11l9-5.5z',
  pause: 'M5 3v10M11 3v10',
  forward: 'M5.5 3l6 5-6 5',
  last: 'M12 3v10M4 3l6 5-6 5',
  undo: 'M5.5 2.5 2.5 5.5l3 3M3 5.5h6.5a4 4 0 0 1 0 8H6',
  restart: 'M13.5 8A5.5 5.5 0 1 1 11.7 3.9M12.5 1.5v3h-3',
  down: 'M4 6l4 4 4-4',
  minus: 'M4 8h8',
  plus: 'M4 8h8M8 4v8',
  settings: 'M2 4.5h12M2 11.5h12M6 2.5v4M10.5 9.5v4',
  table: 'M2 3h12v10H2zM2 6.5h12M6.5 3v10',
};

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;
}
