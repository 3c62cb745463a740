// The path's last screen: what the reader now knows, what is left, and where to go on.
import { lessons } from 'hindsight:lessons';
import { html, nothing, type TemplateResult } from 'lit';
import { chapterList } from './contents.ts';
import { CONTENTS_LINK } from './links.ts';
import { isSolved } from './progress.ts';
import { text } from './text.ts';
import { words } from './words.ts';

export function ending(): TemplateResult {
  const [solved, left] = [lessons.filter(isSolved), lessons.filter((lesson) => !isSolved(lesson))];
  const secondPart = lessons.findIndex(({ part }, index) => part && index > 0);
  const soFar = lessons.slice(0, secondPart).every(isSolved) ? words.firstPartEnding : words.unfinished;
  const known = html`<h2>${words.toEnding}</h2>
    <ul class="known">
      ${solved.map(({ summary }) => html`<li>${text(summary)}</li>`)}
    </ul>`;
  return html`<article class="prose">
    <h1 tabindex="-1">${left.length === 0 ? words.ending : soFar}</h1>
    <p>${words.solvedCount(solved.length, lessons.length)}. <a href=${CONTENTS_LINK}>${words.contents}</a></p>
    ${left.length === 0 ? html`<p>${words.praise}</p>` : nothing}
    ${
      left.length > 0
        ? html`<h2>${words.left}</h2>
            ${chapterList(left)}`
        : nothing
    }
    <h2>${words.whereNext}</h2>
    <ul>
      ${words.places.map(({ link, title, line }) => html`<li><a href=${link}>${title}</a>. ${line}</li>`)}
    </ul>
    ${solved.length > 0 ? known : nothing}
  </article>`;
}
