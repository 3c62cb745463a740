// The dialog's first half: the link and the two snippets.
import { html, nothing, type TemplateResult } from 'lit';
import { gameCards } from '../../core/game.ts';
import { copy } from './download.ts';
import { IS_COPY } from './page-copy.ts';
import {
  addressOf,
  elementSnippet,
  type Embedding,
  fileName,
  frameSnippet,
  type Reach,
  reachOf,
} from './snippets.ts';
import type { DialogTools, Subject } from './subject.ts';

/** Mail programs and course sites begin to cut links at about this length. */
const LONG_LINK = 2000;

const WHO: Record<Reach, string> = {
  disk: 'This page was opened from a file, so its address works only on this computer.',
  computer: 'This page is served from this computer, so its address works only here.',
  network: 'This page is served from a local network, so its address works only inside it.',
  everyone: '',
};

export function embeddingPart(
  { fragment, scenario }: Subject,
  embedding: Embedding,
  height: number,
  change: (changes: Partial<Embedding>) => void,
  tools: () => DialogTools,
): TemplateResult {
  const box = (label: string, rows: number, text: string, note: unknown): TemplateResult => {
    const id = label.toLowerCase().replaceAll(' ', '-');
    return html`<div class="box">
      <label for=${id}>${label}</label>
      <textarea
        id=${id}
        readonly
        rows=${rows}
        spellcheck="false"
        .value=${text}
        @focus=${(event: Event) => (event.target as HTMLTextAreaElement).select()}
      ></textarea>
      <button
        aria-label="Copy ${label.toLowerCase()}"
        @click=${() => tools().run(`${label} copied.`, () => copy(text, tools().dialog))}
      >
        Copy
      </button>
      <p class="muted">${note}</p>
    </div>`;
  };
  const tick = (name: 'compact' | 'usesCopy', label: string): TemplateResult =>
    html`<label
      ><input
        type="checkbox"
        .checked=${embedding[name]}
        @change=${() => change({ [name]: !embedding[name] })}
      />${label}</label
    >`;
  const themes = html`<label
    >Theme
    <select @change=${(event: Event) => change({ theme: (event.target as HTMLSelectElement).value })}>
      ${['', 'light', 'dark'].map((theme) => html`<option value=${theme} ?selected=${theme === embedding.theme}>${theme || 'automatic'}</option>`)}
    </select></label
  >`;

  const [link, reach] = [addressOf(fragment), reachOf(new URL(location.href))];
  const linkNotes = [
    WHO[reach] && `${WHO[reach]} Others can open the HTML file.`,
    link.length > LONG_LINK && 'The link is long, and some programs will cut it. A file is safer.',
  ].filter(Boolean);
  const warning =
    reach === 'everyone'
      ? ''
      : html`<b>Students cannot count on this address.</b> Tick “Load a copy” before you publish.`;
  const script =
    IS_COPY || reach === 'disk'
      ? 'hindsight.js, from Hindsight’s site or its dist folder,'
      : html`<a href="hindsight.js" download>hindsight.js</a>`;
  const scriptNote = embedding.usesCopy
    ? html`Put ${script} beside your notes.`
    : IS_COPY
      ? 'This single file has no hindsight.js beside it. Tick “Load a copy”.'
      : warning || 'For HTML and Markdown notes.';
  const frameNote = embedding.usesCopy
    ? `Download the HTML file, and put it beside your notes as ${fileName(fragment, 'html')}.`
    : html`For course sites that strip scripts. ${warning}`;
  const hasElement = scenario && gameCards().some(({ name }) => name === scenario.problem);
  return html`<section>
    ${box('Link', 3, link, linkNotes.join(' ') || (scenario ? 'It holds the settings, the moves, the seed and the step.' : ''))}
    <div class="options" role="group" aria-label="Embedding">
      ${scenario ? html`${tick('compact', 'Compact')}${themes}` : nothing}${tick('usesCopy', 'Load a copy that lies beside my notes')}
    </div>
    ${hasElement ? box('Script snippet', 5, elementSnippet(scenario, embedding), scriptNote) : nothing}
    ${box('Iframe snippet', 5, frameSnippet(fragment, Boolean(scenario), embedding, height), frameNote)}
  </section>`;
}
