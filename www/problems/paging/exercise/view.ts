// An exercise: the table that the student fills in, or sheets to print.
import { html, nothing, type TemplateResult } from 'lit';
import { paper, seedNote, sheetStyles, verdictClass, worksheet } from '../../../shell/sheets.ts';
import type { View } from '../../../shell/view.ts';
import type { ExerciseProgress, ExerciseScene, ExerciseSheet } from '../../../generated/types/index.ts';
import styles from './table.css';
import { sheetTable } from './table.ts';
import worksheetStyles from './worksheet.css';

/** As many as fit across a page. */
const PRINTED_COLUMNS = 16;

function practice(
  { rule, legend, seed, questions }: ExerciseScene,
  progress: ExerciseProgress,
  step: number,
): unknown {
  const { right, answered, verdict, asksVictim } = progress;
  return html`<div class="exercise practice ${verdictClass(verdict)}">
    <p class="rule">${rule} <span class="muted">${legend}</span></p>
    <p class="tally"><b>${right}</b> of ${answered} right${seedNote(seed)}</p>
    ${questions.map((sheet) => sheetTable(sheet, 0, sheet.requests.length, 'Your table', { step, asksVictim }))}
  </div>`;
}

function problem(sheet: ExerciseSheet, index: number, isKey: boolean): TemplateResult {
  const { requests, start, entries, totals, hits } = sheet;
  const title = `${isKey ? 'Answer' : 'Problem'} ${index + 1}`;
  const pieces = Math.ceil(requests.length / PRINTED_COLUMNS);
  const width = Math.ceil(requests.length / pieces);
  const piece = (_: unknown, part: number): TemplateResult =>
    sheetTable(sheet, part * width, (part + 1) * width, pieces > 1 ? `${title}, part ${part + 1}` : title);
  const reasons = entries.map(({ why }, time) => (why ? html`<li value=${time + 1}>${why}</li>` : nothing));
  return html`<div class="problem">
    <p>
      <b>${title}.</b>
      ${isKey ? `${totals}; ${hits}.` : start.length > 0 ? 'The cache starts as shown.' : 'The cache starts empty.'}
    </p>
    ${Array.from({ length: pieces }, piece)}
    ${
      isKey
        ? html`<ol>
            ${reasons}
          </ol>`
        : html`<p class="blanks"><span>Faults</span><span>Evictions</span></p>`
    }
  </div>`;
}

function problems(
  { title, rule, legend, seed }: ExerciseScene,
  sheets: ExerciseSheet[],
  isKey: boolean,
): unknown {
  if (sheets.length === 0) return nothing;
  const hasTies = sheets.some(({ entries }) => entries.some(({ others }) => others.length > 0));
  const task = isKey
    ? `${legend} ${hasTies ? 'Where several pages may leave, the key follows one; another choice changes the later columns.' : ''}`
    : 'For each request, write the frames after it, H for a hit or F for a fault, and the page that leaves. A new page takes the first free frame, or its victim’s.';
  const content = html`<p>${rule} ${task}</p>
    ${sheets.map((sheet, index) => problem(sheet, index, isKey))}`;
  return paper(`${isKey ? 'Answer key' : 'Paging'}: ${title}`, seed, isKey, content);
}

export const exerciseView: View<ExerciseScene> = {
  styles: [sheetStyles, styles, worksheetStyles],
  scene: (scene, context) =>
    scene.progress
      ? practice(scene, scene.progress, context.board.step)
      : worksheet(context, [problems(scene, scene.questions, false), problems(scene, scene.keys, true)]),
};
