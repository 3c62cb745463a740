// The first lines of the file beside the pages that were read from them. A click chooses another column.
import { html, nothing, type TemplateResult } from 'lit';
import type { PreviewLine, Reading } from '../../generated/types/index.ts';

/** The value of the option `column` that chooses a column, counted from 0. */
export function columnOption({ columns }: Reading, index: number): string {
  const number = String(index + 1);
  // A heading that is a number would be taken before the column of that number.
  return columns.includes(number) ? (columns[index] ?? number) : number;
}

export function preview(reading: Reading, chooseColumn: (column: string) => void): TemplateResult {
  const isChosen = (index: number): boolean => index + 1 === reading.column;
  const hasChoice = reading.columns.length > 1;
  const choose = (index: number) => (): void => {
    if (hasChoice && !isChosen(index)) chooseColumn(columnOption(reading, index));
  };
  const heading = (text: string, index: number): TemplateResult =>
    html`<th scope="col" class=${isChosen(index) ? 'chosen' : ''}>
      <button aria-pressed=${isChosen(index)} @click=${choose(index)}>
        ${text || `Column ${index + 1}`}
      </button>
    </th>`;
  const cell = (text: string, index: number): TemplateResult =>
    html`<td class=${hasChoice && isChosen(index) ? 'chosen' : ''} @click=${choose(index)}>${text}</td>`;
  const row = ({ number, cells, pages, more }: PreviewLine): TemplateResult =>
    html`<tr>
      <th scope="row">${number}</th>
      ${cells.map(cell)}
      <td class="pages">
        ${pages.map((page) => html`<span>${page}</span> `)}${more ? `and ${more.toLocaleString('en')} more` : nothing}
      </td>
    </tr>`;
  return html`<div class="scrolls" tabindex="0" role="group" aria-label="The first lines">
    <table class=${hasChoice ? 'columns' : ''}>
      <thead>
        <tr>
          <th scope="col">Line</th>
          ${hasChoice ? reading.columns.map(heading) : html`<th scope="col">In the file</th>`}
          <th scope="col" class="pages">Pages requested</th>
        </tr>
      </thead>
      <tbody>
        ${reading.preview.map(row)}
      </tbody>
    </table>
  </div>`;
}
