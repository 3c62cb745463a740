// The frames-by-time table of one problem.
import { html, nothing, type TemplateResult } from 'lit';
import { tile } from '../../../shell/tile.ts';
import type { ExerciseEntry, ExerciseSheet } from '../../../generated/types/index.ts';

/** Where a student stands. A sheet for paper has none. */
export interface Cursor {
  step: number;
  asksVictim: boolean;
}

/** The columns `from..to` of a sheet. */
export function sheetTable(
  sheet: ExerciseSheet,
  from: number,
  to: number,
  label: string,
  cursor?: Cursor,
): TemplateResult {
  const { size, start, entries } = sheet;
  const requests = sheet.requests.slice(from, to);
  const isLive = cursor?.step === entries.length;
  const asked = isLive ? entries.length : -1;
  const current = cursor ? (isLive && asked < to ? asked : cursor.step - 1) : -1;
  const hasStart = from === 0 && start.length > 0;
  const page = (name: string, extra = '', origin?: string): unknown =>
    cursor ? tile(name, extra, origin) : name;
  const question = html`<b class="question">?</b>`;

  /** A row whose cells come from each entry, with `open` under the request that is asked about. */
  const row = (
    heading: string,
    kind: string,
    cell: (entry: ExerciseEntry, time: number) => unknown,
    open: unknown = nothing,
    first: unknown = nothing,
  ): TemplateResult =>
    html`<tr class=${kind}>
      <th scope="row">${heading}</th>
      ${hasStart ? html`<td>${first}</td>` : nothing}
      ${requests.map((_, index) => {
        const [time, entry] = [from + index, entries[from + index]];
        return html`<td class=${time === current ? 'now' : ''}>
          ${entry ? cell(entry, time) : time === asked ? open : nothing}
        </td>`;
      })}
    </tr>`;

  const frameRow = (_: unknown, frame: number): TemplateResult => {
    const content = ({ frames, badges, hand, touched, fault }: ExerciseEntry, time: number): unknown => {
      const [name, isLoaded] = [frames[frame], fault && touched === frame];
      if (name === undefined) return nothing;
      const origin = isLoaded && time + 1 === cursor?.step ? `request ${time}` : undefined;
      return html`<span class="held ${isLoaded ? 'loaded' : ''}"
        >${frame === hand ? html`<span class="pointer" role="img" aria-label="hand"></span>` : nothing}${page(name, '', origin)}${badges[frame] ? html`<sup>${badges[frame]}</sup>` : nothing}</span
      >`;
    };
    const given = start[frame];
    return row(`Frame ${frame + 1}`, 'frame', content, nothing, given === undefined ? nothing : page(given));
  };
  const victims = ({ evicted, others }: ExerciseEntry): unknown =>
    html`${evicted}${others.length > 0 ? html`<small>or ${others.join(', ')}</small>` : nothing}`;
  const verdict = ({ right }: ExerciseEntry): unknown =>
    html`<span class=${right ? 'right' : 'wrong'}>${right ? 'right' : 'wrong'}</span>`;

  return html`<div class="scrolls" tabindex="0" role="group" aria-label=${label}>
    <table>
      <tr class="numbers">
        <td colspan=${hasStart ? 2 : 1}></td>
        ${requests.map((_, index) => html`<td>${from + index + 1}</td>`)}
      </tr>
      <tr class="requests">
        <th scope="row">Request</th>
        ${hasStart ? html`<th scope="col"><small>start</small></th>` : nothing}
        ${requests.map((name, index) => {
          const isNow = from + index === current;
          return html`<th
            scope="col"
            class=${isNow ? 'now' : ''}
            aria-current=${isNow ? 'step' : nothing}
            data-spot="request ${from + index}"
          >
            ${page(name)}
          </th>`;
        })}
      </tr>
      ${Array.from({ length: size }, frameRow)}
      ${row('Hit or fault', 'outcome', ({ fault }) => (fault ? html`<b>F</b>` : 'H'), cursor?.asksVictim ? html`<b>F</b>` : question)}
      ${row('Evicted', 'outcome', victims, cursor?.asksVictim ? question : nothing)}
      ${cursor ? row('You were', 'marks', verdict) : nothing}
    </table>
  </div>`;
}
