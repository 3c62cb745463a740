// The path's first screen: its chapters, how far each has got, and the glossary.
import { glossary, lessons } from 'hindsight:lessons';
import { html, nothing, type TemplateResult } from 'lit';
import type { Lesson } from './lesson.ts';
import { ENDING_LINK, linkTo } from './links.ts';
import { chapterCounts, chapterProgress, forgetProgress, isSolved, stepProgress } from './progress.ts';
import { text } from './text.ts';
import { words } from './words.ts';

function standing(lesson: Lesson): unknown {
  if (isSolved(lesson)) return html`<small class="right">✓ ${words.solved}</small>`;
  if (!chapterProgress(lesson)) return nothing;
  const done = lesson.steps.filter((step) => stepProgress(lesson, step).isDone).length;
  return html`<small class="muted"
    >${done > 0 ? words.stepsDone(done, lesson.steps.length) : words.begun}</small
  >`;
}

export function chapterList(some: Lesson[]): TemplateResult {
  const item = (lesson: Lesson): TemplateResult =>
    html`<li>
      <a href=${linkTo(lesson)}
        ><span class="muted">${lessons.indexOf(lesson) + 1}</span
        ><span>${lesson.title}</span>${standing(lesson)}</a
      >
    </li>`;
  return html`<ol class="chapters">
    ${some.map(item)}
  </ol>`;
}

export function contents(): TemplateResult {
  const { solved, total } = chapterCounts();
  const next = lessons.find((lesson) => !isSolved(lesson));
  const hasBegun = lessons.some(chapterProgress);
  const terms = glossary.toSorted((a, b) => String(a.forms[0]).localeCompare(String(b.forms[0]), 'en'));
  const starts = lessons.flatMap((lesson, index) => (lesson.part ? [index] : []));
  const part = (start: number, index: number): TemplateResult =>
    html`<h2>${words.part(index + 1, lessons[start]?.part ?? '')}</h2>
      ${chapterList(lessons.slice(start, starts[index + 1]))}`;
  return html`<article class="prose">
    <h1 tabindex="-1">${words.title}</h1>
    <p>${words.lead}</p>
    <div class="buttons">
      <a class="button primary" href=${next ? linkTo(next) : ENDING_LINK}
        >${!next ? words.toEnding : hasBegun ? words.resume(next.title) : words.start}</a
      >
      ${hasBegun ? html`<span class="muted">${words.solvedCount(solved, total)}</span>` : nothing}
    </div>
    ${starts.map(part)}
    <details>
      <summary>${words.glossary}</summary>
      <dl>
        ${terms.map(
          ({ forms, meaning }) =>
            html`<dt>${forms[0]}</dt>
              <dd>${text(meaning)}</dd>`,
        )}
      </dl>
    </details>
    ${
      hasBegun
        ? html`<details>
            <summary>${words.forget}</summary>
            <button @click=${forgetProgress}>${words.reallyForget}</button>
          </details>`
        : nothing
    }
    <div><a href="#guide">${words.guide}</a></div>
  </article>`;
}
