// A chapter's frame: where the reader is, the step or the closing screen, and the way back and on.
import { lessons } from 'hindsight:lessons';
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Lesson, Step } from './lesson.ts';
import { CONTENTS_LINK, END, ENDING_LINK, linkTo } from './links.ts';
import { chapterProgress, isSaved, isSolved, saveChapter, stepProgress } from './progress.ts';
import type { StepView } from './step.ts';
import { text } from './text.ts';
import { words } from './words.ts';

/** Undefined on the closing screen. */
export function stepOnShow(lesson: Lesson): Step | undefined {
  const at = chapterProgress(lesson)?.at;
  return at === END ? undefined : (lesson.steps.find(({ name }) => name === at) ?? lesson.steps[0]);
}

const goTo = (lesson: Lesson, step?: Step): void => saveChapter(lesson, { at: step?.name ?? END });

export function chapter(lesson: Lesson, view?: StepView): TemplateResult {
  return html`<article class="chapter">
    <div class="place">
      <h1><span class="muted">${lessons.indexOf(lesson) + 1}</span> ${lesson.title}</h1>
      ${stepLinks(lesson, view?.step)}
      <a href=${CONTENTS_LINK}>${words.contents}</a>
    </div>
    ${keyed(view, view ? view.render() : closing(lesson))}
    ${isSaved() ? nothing : html`<p class="muted">${words.unsaved}</p>`}
    <div class="onward">${view ? stepButtons(view) : closingButtons(lesson)}</div>
  </article>`;
}

function stepLinks(lesson: Lesson, current?: Step): TemplateResult {
  const link = (step: Step, index: number): TemplateResult => {
    const isDone = stepProgress(lesson, step).isDone === true;
    return html`<button
      class=${isDone ? 'done' : ''}
      aria-label=${words.step(index + 1, step.title, isDone)}
      aria-current=${step === current ? 'step' : nothing}
      title=${step.title}
      @click=${() => goTo(lesson, step)}
    ></button>`;
  };
  return html`<nav aria-label=${words.steps}>${lesson.steps.map(link)}</nav>`;
}

function stepButtons(view: StepView): TemplateResult {
  const { lesson, step, line, hasLinesLeft, saved } = view;
  const index = lesson.steps.indexOf(step);
  const isFirst = index === 0 && line === 0;
  const back = (): void => (line > 0 ? view.showLine(line - 1) : goTo(lesson, lesson.steps[index - 1]));
  const leave = (): void => goTo(lesson, lesson.steps[index + 1]);
  const canGoOn = hasLinesLeft || saved.isDone === true;
  const goOn = (): void => (hasLinesLeft ? view.showLine(line + 1) : leave());
  return html`<button class="quiet" aria-disabled=${isFirst} @click=${() => isFirst || back()}>
      ${words.back}
    </button>
    <button class="quiet skip" ?hidden=${saved.isDone} @click=${leave}>${words.skip}</button>
    <button class="primary" aria-disabled=${!canGoOn} @click=${() => canGoOn && goOn()}>
      ${hasLinesLeft ? words.nextLine : words.onward}
    </button>`;
}

function closing(lesson: Lesson): TemplateResult {
  const skipped = isSolved(lesson) ? [] : lesson.steps.filter((step) => !stepProgress(lesson, step).isDone);
  const again = (): void => saveChapter(lesson, { at: undefined, steps: {} });
  return html`<div class="step plain closing">
    <div class="words">
      <h2 tabindex="-1" class=${isSolved(lesson) ? 'right' : ''}>
        ${isSolved(lesson) ? `✓ ${words.chapterSolved}` : words.chapterUnsolved}
      </h2>
      ${
        skipped.length > 0
          ? html`<p>${words.skipped(skipped.length)}</p>
              <div class="buttons">
                ${skipped.map((step) => html`<button @click=${() => goTo(lesson, step)}>${step.title}</button>`)}
              </div>`
          : nothing
      }
      <p>${text(lesson.summary)}</p>
      <section class="theorem">
        <h3>${words.theorem}</h3>
        ${text(lesson.theorem)}
      </section>
      <p class="credit muted">${text(lesson.credit)}</p>
      ${isSolved(lesson) ? html`<div class="buttons"><button @click=${again}>${words.again}</button></div>` : nothing}
    </div>
  </div>`;
}

function closingButtons(lesson: Lesson): TemplateResult {
  const next = lessons[lessons.indexOf(lesson) + 1];
  const [onward, skip] = next
    ? [words.next(next.title), words.skipTo(next.title)]
    : [words.finish, words.skipToEnd];
  return html`<button class="quiet" @click=${() => goTo(lesson, lesson.steps.at(-1))}>${words.back}</button>
    <a class="button ${isSolved(lesson) ? 'primary' : ''}" href=${next ? linkTo(next) : ENDING_LINK}
      >${isSolved(lesson) ? onward : skip}</a
    >`;
}
