// The marks of a class, as a table.
import { html, nothing, type TemplateResult } from 'lit';
import type { MarkedRow, MarkingReport } from '../../generated/types/index.ts';
import { download } from '../share/download.ts';

/** A longer table would hold up the page. The CSV has every row. */
const MOST_SHOWN = 1000;

function row({ line, name, id, status, score, percent, task, note, fragment }: MarkedRow): TemplateResult {
  return html`<tr class=${status}>
    <td class="muted line">${line}</td>
    <th scope="row">
      <bdi>${name || `Line ${line}`}</bdi
      >${id && id !== name ? html`<small><bdi>${id}</bdi></small>` : nothing}
    </th>
    <td class="score"><b data-mark>${percent}</b><small>${score}</small></td>
    <td><span data-status>${status}</span><small>${note}</small></td>
    <td>
      ${fragment ? html`<a href="#${fragment}" target="_blank" aria-label="Replay line ${line}: ${task}">${task}</a>` : nothing}
    </td>
  </tr>`;
}

export function marks({ rows, summary, reading, csv }: MarkingReport): TemplateResult {
  const needsLook = ({ note }: MarkedRow): boolean => note !== '';
  const ordered = [...rows.filter(needsLook), ...rows.filter((one) => !needsLook(one))];
  return html`<section aria-label="Marks">
    <div class="summary">
      <h2>${summary}</h2>
      <button class="primary" @click=${() => download('hindsight-marks.csv', csv, 'text/csv')}>
        Download scores (CSV)
      </button>
    </div>
    <p class="muted" data-reading>${reading}</p>
    <div class="scrolls" tabindex="0" role="group" aria-label="Marks, with those to look at first">
      <table>
        <thead>
          <tr>
            ${['Line', 'Name', 'Score', 'Status', 'Replay'].map((heading) => html`<th scope="col">${heading}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${ordered.slice(0, MOST_SHOWN).map(row)}
        </tbody>
      </table>
    </div>
    ${rows.length > MOST_SHOWN ? html`<p class="muted">The first ${MOST_SHOWN} are shown. The CSV has all.</p>` : nothing}
  </section>`;
}
