// The frames-by-time table.
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { brief, hueStyle } from '../../shell/tile.ts';
import type { Context } from '../../shell/view.ts';
import type { BandRow, Block, Column, Grid, NoteRow } from '../../generated/types/index.ts';

/** A young game shows blank columns to grow into. */
const FEWEST_COLUMNS = 28;

export function grid(
  { skipped, requests, headings, bandRows, noteRows, blocks }: Grid,
  { board, act }: Context,
): TemplateResult {
  const current = board.step - 1 - skipped;
  const blanks = Array.from(
    { length: board.playable && !board.over ? FEWEST_COLUMNS - requests.length : 0 },
    () => html`<td class="blank"></td>`,
  );
  const when = (index: number): string => (index === current ? 'now' : index > current ? 'later' : '');
  // When the window moves on, a column keeps its cells, which then need no new layout.
  const inTime = <Item>(items: Item[], draw: (item: Item, index: number) => unknown): unknown =>
    repeat(items, (_, index) => skipped + index, draw);
  const hasStart = skipped > 0 || blocks.some(({ start }) => start.length > 0);
  const lead = (text = ''): unknown => (hasStart ? html`<td class="start">${text}</td>` : nothing);

  const request = (page: string, index: number): TemplateResult =>
    html`<th
      scope="col"
      class=${when(index)}
      .style=${hueStyle(page)}
      title="${headings[0]} ${skipped + index + 1}: ${page}"
      aria-current=${index === current ? 'step' : nothing}
    >
      ${brief(page)}
    </th>`;

  const bandRow = ({ label, bands }: BandRow): TemplateResult => {
    const cells = bands.map(({ from, to, number, text, breaks }, index) => {
      const gap = from - (bands[index - 1]?.to ?? 0);
      return html`${gap > 0 ? html`<td colspan=${gap}></td>` : nothing}
        <td
          colspan=${to - from}
          class="band ${number % 2 ? 'odd' : ''} ${breaks ? 'breaks' : ''}"
          title="${label} ${number}: ${text}"
        >
          ${breaks ? '! ' : ''}${text}
        </td>`;
    });
    return html`<tr class="bands">
      <th scope="row">${label}</th>
      ${lead()}${cells}
    </tr>`;
  };

  const noteRow = ({ label, cells }: NoteRow): TemplateResult =>
    html`<tr class="notes">
      <th scope="row">${label}</th>
      ${lead()}${cells.map((cell, index) => html`<td class=${when(index)}>${cell}</td>`)}
    </tr>`;

  const block = ({ label, isOpt, size, start, columns }: Block): TemplateResult => {
    const cell =
      (frame: number) =>
      ({ frames, touched, fault, revised }: Column, index: number) => {
        const mark = touched !== frame ? '' : fault ? `loaded ${revised ? 'revised' : ''}` : 'hit';
        return html`<td class="${when(index)} ${mark}">${brief(frames[frame])}</td>`;
      };
    const frameRow = (_: unknown, frame: number): TemplateResult =>
      html`<tr class="frame">
        <th scope="row">
          <b class=${frame === 0 ? '' : 'unseen'}>${label}</b>
          ${size > 1 ? html`<span class="unseen">frame</span> <span>${frame + 1}</span>` : nothing}
        </th>
        ${lead(brief(start[frame]))}${inTime(columns, cell(frame))}${blanks}
      </tr>`;
    return html`<tbody class=${isOpt ? 'opt' : 'alg'}>
      ${Array.from({ length: size }, frameRow)}
      <tr class="faults">
        <th scope="row"><span class="unseen">${label}</span> <span>${headings[1]}</span></th>
        ${lead()}${inTime(columns, ({ fault }, index) => html`<td class=${when(index)}>${fault ? 'F' : ''}</td>`)}
      </tr>
    </tbody>`;
  };

  const seek = ({ target }: Event): void => {
    const clicked = (target as Element).closest<HTMLTableCellElement>('tr:not(.bands) > *');
    const index = (clicked?.cellIndex ?? 0) - (hasStart ? 2 : 1);
    if (index >= 0 && index < requests.length) act({ seek: skipped + index + 1 });
  };

  const isWindow = requests.length < board.steps;
  return html`<div class="grid scrolls" tabindex="0" role="group" aria-label="Frames by time">
      <table @click=${seek}>
        <thead>
          ${bandRows.map(bandRow)}
          <tr class="requests">
            <th scope="row">${headings[0]}</th>
            ${lead(skipped > 0 ? '…' : 'start')}${inTime(requests, request)}${blanks}
          </tr>
          ${noteRows.map(noteRow)}
        </thead>
        ${blocks.map(block)}
      </table>
    </div>
    ${isWindow ? html`<p class="note muted">Requests ${skipped + 1} to ${skipped + requests.length} of ${board.steps}. Move the step to see the others.</p>` : nothing}`;
}
