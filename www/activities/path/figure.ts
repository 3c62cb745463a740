// Draws a picture's rows as a table, with some of its parts lit.
import { html, nothing, type TemplateResult } from 'lit';
import { tile } from '../../shell/tile.ts';
import type { Cell, Drawing, Row } from './pictures/drawing.ts';
import { words } from './words.ts';

export interface Lighting {
  lit: string[];
  /** What is lit now or has been. */
  reached: string[];
}

/** Outside a proof, only the part called `now` is lit. */
export const AT_REST: Lighting = { lit: ['now'], reached: [] };

function content({ text, page, isFault, bars }: Cell): unknown {
  if (page !== undefined) return tile(page, 'small');
  if (isFault) return html`<span class="dot" role="img" aria-label=${words.fault}></span>`;
  if (!bars) return text;
  return html`<span class="bars">
    ${bars.map(({ side, height }) => html`<span class=${side} .style="height:${100 * height}%"></span>`)}
  </span>`;
}

export function figure({ title, rows }: Drawing, { lit, reached }: Lighting, remark = ''): TemplateResult {
  const widthOf = ({ cells }: Row): number => cells.reduce((sum, { span = 1 }) => sum + span, 0);
  const columns = Math.max(...rows.map(widthOf));
  const isWordy = rows.some(({ cells }) => cells.some(({ text = '', span }) => !span && text.length > 3));
  const row = ({ label, side, cells, parts: rowParts = [], since }: Row): TemplateResult => {
    const cell = (one: Cell): TemplateResult => {
      const isLit = [...rowParts, ...(one.parts ?? [])].some((part) => lit.includes(part));
      return html`<td class="${isLit ? 'lit' : ''} ${one.isBand ? 'band' : ''}" colspan=${one.span ?? 1}>
        ${content(one)}
      </td>`;
    };
    // A row that is still to come keeps its room, so that the picture does not jump.
    const isDue = since === undefined || reached.includes(since);
    return html`<tr class="${side ?? ''} ${isDue ? '' : 'later'}" aria-hidden=${label ? nothing : 'true'}>
      <th scope="row">${label}</th>
      ${cells.map(cell)}
    </tr>`;
  };
  return html`<figure
    class=${reached.length > 0 ? 'has-light' : ''}
    .style="--columns:${columns};--narrowest:${isWordy ? 2.9 : 1.85}em"
  >
    <figcaption>${title} <span class="muted">${remark}</span></figcaption>
    <div class="scrolls" tabindex="0" role="group" aria-label=${title}>
      <table>
        <colgroup>
          <col class="labels" />
          <col span=${columns} />
        </colgroup>
        ${rows.map(row)}
      </table>
    </div>
  </figure>`;
}
