// The usual exercise: questions on one input, answered one by one or printed.
import { html, nothing, type TemplateResult } from 'lit';
import type { QuizProgress, QuizRow, QuizScene, QuizSheet } from '../../generated/types/index.ts';
import { paper, seedNote, sheetStyles, verdictClass, worksheet } from '../../shell/sheets.ts';
import { type Context, type View, viewOf } from '../../shell/view.ts';
import styles from './quiz.css';

function answered({ question, answer, mistake }: QuizRow): TemplateResult {
  return html`<li>
    <span>${question}</span>
    <b>${answer}</b>
    <span class=${mistake === null ? 'right' : 'wrong'}
      >${mistake === null ? 'right' : `you said ${mistake}`}</span
    >
  </li>`;
}

function practice(
  scene: QuizScene,
  { right, answered: count, questions, verdict }: QuizProgress,
  context: Context,
): unknown {
  const { rule, seed, played } = scene;
  const [{ given = '', rows = [] } = {}] = scene.questions;
  const picture = played && viewOf(played).scene(played, { ...context, act: () => false });
  return html`<div class="quiz ${verdictClass(verdict)}">
    <div class="task">
      <p class="given">${given}</p>
      <p class="muted">${rule}</p>
      ${picture ? html`<div class="played">${picture}</div>` : nothing}
    </div>
    <div>
      <p class="tally">
        <span><b>${right}</b> of ${count} right</span>
        <span class="muted"
          >${count < questions ? `Question ${count + 1} of ${questions}` : 'Finished'}${seedNote(seed)}</span
        >
      </p>
      ${
        count > 0
          ? html`<ol class="answers">
              ${rows.slice(0, count).map(answered)}
            </ol>`
          : nothing
      }
    </div>
  </div>`;
}

function problem({ given, rows }: QuizSheet, index: number, isKey: boolean): TemplateResult {
  const row = ({ question, answer, solution }: QuizRow): TemplateResult =>
    isKey
      ? html`<li>${question} <b>${answer}.</b> ${solution}</li>`
      : html`<li class="blanks"><span>${question}</span></li>`;
  return html`<div class="problem">
    <p><b>${isKey ? 'Answer' : 'Problem'} ${index + 1}.</b> ${given}</p>
    <ol type="a">
      ${rows.map(row)}
    </ol>
  </div>`;
}

function problems({ title, rule, seed }: QuizScene, sheets: QuizSheet[], isKey: boolean): unknown {
  if (sheets.length === 0) return nothing;
  const content = html`<p>${rule}</p>
    ${sheets.map((sheet, index) => problem(sheet, index, isKey))}`;
  return paper(isKey ? `Answer key. ${title}` : title, seed, isKey, content);
}

export const quizView: View<QuizScene> = {
  styles: [sheetStyles, styles],
  inner: ({ played }) => played,
  scene: (scene, context) =>
    scene.progress
      ? practice(scene, scene.progress, context)
      : worksheet(context, [problems(scene, scene.questions, false), problems(scene, scene.keys, true)]),
};
