// The guided path: its contents, or one chapter.
import lessons from 'hindsight:lessons';
import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { define } from '../../shell/define.ts';
import { baseStyles, sheets } from '../../shell/styles/index.ts';
import type { Answer, Lesson } from './lesson.ts';
import words from './lessons/words.json';
import styles from './path.css';
import { answers, forgetAnswers, saveAnswer } from './progress.ts';
import prose from './prose.css';

const linkTo = (lesson: Lesson): string => `#path/${lesson.name}`;

export class HindsightPath extends LitElement {
  static override styles = [baseStyles, sheets(prose, styles)];

  /** A chapter's name; anything else shows the contents. */
  @property() chapter = '';
  @state() private isSaved = true;

  protected override render(): unknown {
    const lesson = lessons.find(({ name }) => name === this.chapter);
    return keyed(
      lesson,
      html`<article class="prose">${lesson ? this.#chapter(lesson) : this.#contents()}</article>`,
    );
  }

  protected override updated(changes: Map<string, unknown>): void {
    if (changes.get('chapter') === undefined) return;
    scrollTo(0, 0);
    this.renderRoot.querySelector('h1')?.focus({ preventScroll: true });
  }

  #contents(): TemplateResult {
    const given = answers();
    const isDone = ({ name }: Lesson): boolean => name in given;
    const [next, hasBegun] = [lessons.find((lesson) => !isDone(lesson)), lessons.some(isDone)];
    const forget = (): void => {
      forgetAnswers();
      this.requestUpdate();
    };
    return html`<h1 tabindex="-1">${words.title}</h1>
      <p>${words.lead}</p>
      <p class="buttons">
        ${next ? html`<a class="button primary" href=${linkTo(next)}>${hasBegun ? words.resume : words.start}: ${next.title}</a>` : nothing}
        ${hasBegun ? html`<button class="quiet" @click=${forget}>${words.forget}</button>` : nothing}
      </p>
      <ol class="contents">
        ${lessons.map((lesson) => html`<li><a href=${linkTo(lesson)}>${lesson.title}</a> ${isDone(lesson) ? html`<small>✓ ${words.done}</small>` : nothing}</li>`)}
      </ol>
      <p><a href="#guide">${words.guide}</a></p>`;
  }

  #chapter(lesson: Lesson): TemplateResult {
    const index = lessons.indexOf(lesson);
    const [previous, next] = [lessons[index - 1], lessons[index + 1]];
    const chosen = lesson.answers[answers()[lesson.name] ?? -1];
    const choose = (position: number): void => {
      if (chosen) return;
      this.isSaved = saveAnswer(lesson.name, position);
      this.requestUpdate();
    };
    const button = (answer: Answer, position: number): TemplateResult =>
      html`<button
        aria-pressed=${answer === chosen}
        aria-disabled=${Boolean(chosen) && answer !== chosen}
        @click=${() => choose(position)}
      >
        <span>${unsafeHTML(answer.label)}</span>
      </button>`;
    const place = words.chapter
      .replace('{number}', String(index + 1))
      .replace('{count}', String(lessons.length));
    return html`<p class="place">${place} · <a href="#path">${words.contents}</a></p>
      <h1 tabindex="-1">${lesson.title}</h1>
      ${unsafeHTML(lesson.game)} ${unsafeHTML(lesson.heading)} ${unsafeHTML(lesson.question)}
      <div class="answers">${lesson.answers.map(button)}</div>
      <p class="verdict" aria-live="polite">
        ${chosen ? verdict(lesson, chosen) : html`<span class="muted">${words.locked}</span>`}
      </p>
      ${chosen ? lesson.sections.map((section) => html`<section>${unsafeHTML(section)}</section>`) : nothing}
      ${this.isSaved ? nothing : html`<p class="muted">${words.unsaved}</p>`}
      <p class="buttons">
        ${previous ? html`<a class="button" href=${linkTo(previous)}>${words.previous}</a>` : nothing}
        <a class="button ${chosen ? 'primary' : ''}" href=${next ? linkTo(next) : '#path'}
          >${next ? `${words.next}: ${next.title}` : words.contents}</a
        >
      </p>`;
  }
}

function verdict({ answers: all }: Lesson, chosen: Answer): TemplateResult {
  const right = all.find(({ isRight }) => isRight);
  const correction = html`<br /><b>${words.rightAnswer}</b> ${unsafeHTML(right?.label)}
    ${unsafeHTML(right?.why)}`;
  return html`<b class=${chosen.isRight ? 'right' : 'wrong'}>${chosen.isRight ? words.right : words.wrong}</b>
    ${unsafeHTML(chosen.why)}${chosen.isRight ? nothing : correction}`;
}

define('hindsight-path', HindsightPath);
