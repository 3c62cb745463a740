// The snippets for course notes, and the steps that go with them.
import { html, nothing, type TemplateResult } from 'lit';
import { gameCards } from '../../core/game.ts';
import type { Scenario } from '../../generated/types/index.ts';
import { copyBox } from './copy-box.ts';
import { type Destination, DESTINATIONS, WEB_PAGE } from './destinations.ts';
import { IS_COPY } from './page-copy.ts';
import {
  addressOf,
  besideThisPage,
  elementOf,
  type Embedding,
  fileName,
  framed,
  frameTag,
  reachOf,
  scriptTag,
} from './snippets.ts';
import type { DialogTools, Subject } from './subject.ts';

const reach = (): string => reachOf(new URL(location.href));

/** A file of dist/, as a download if it lies beside this page. */
function distFile(name: string): unknown {
  if (IS_COPY || reach() === 'disk') return `${name} (from Hindsight’s site or its dist folder)`;
  return html`<a href=${name} download>${name}</a>`;
}

function addressWarning(): unknown {
  if (reach() === 'everyone') return '';
  return html`<b>Students cannot count on this address.</b> Tick “Load a copy” before you publish.`;
}

function scriptBoxes(
  scenario: Scenario,
  to: Destination,
  embedding: Embedding,
  tools: () => DialogTools,
): unknown {
  if (!to.html || !to.script || !gameCards().some(({ name }) => name === scenario.problem)) return nothing;
  const { usesCopy } = embedding;
  const setting = usesCopy ? to.script.setting : undefined;
  const script = setting ? '' : `${scriptTag(usesCopy ? 'hindsight.js' : besideThisPage('hindsight.js'))}\n`;
  const note = usesCopy
    ? html`Put ${distFile('hindsight.js')}
      ${to.script.place}${setting ? `, and add the lines below to ${setting.file}` : ''}.`
    : IS_COPY
      ? 'This single file has no hindsight.js beside it. Tick “Load a copy”.'
      : addressWarning() || 'For notes that may run scripts.';
  return html`${copyBox('Script snippet', 4, to.html(script + elementOf(scenario, embedding)), note, tools)}
  ${setting ? copyBox(setting.file, 2, setting.text, '', tools) : nothing}`;
}

function frameBox(
  { fragment, scenario }: Subject,
  to: Destination,
  embedding: Embedding,
  height: number,
  tools: () => DialogTools,
): unknown {
  if (!to.html || !to.page) return nothing;
  const [file, inner] = [fileName(fragment, 'html'), framed(fragment, Boolean(scenario), embedding)];
  const source = embedding.usesCopy ? `${to.page.path}${file}#${inner}` : addressOf(inner);
  const note = embedding.usesCopy
    ? `Download the HTML file, and put it ${to.page.place} as ${file}. ${to.page.remark ?? ''}`
    : html`For course sites that strip scripts. ${addressWarning()}`;
  return copyBox('Iframe snippet', 4, to.html(frameTag(source, height)), note, tools);
}

function widgetBox(
  { fragment, scenario }: Subject,
  { widget }: Destination,
  { compact, theme }: Embedding,
  tools: () => DialogTools,
): unknown {
  if (!widget) return nothing;
  if (!scenario)
    return html`<p class="muted">
      This takes a game, an exercise or a challenge. For other screens, give the link.
    </p>`;
  const snippet = widget.snippet({
    link: fragment,
    compact: compact || undefined,
    theme: theme || undefined,
  });
  const files = widget.files.map((name, index) => html`${index > 0 ? ' and ' : ''}${distFile(name)}`);
  return copyBox('Widget snippet', 4, snippet, html`Put ${files} ${widget.steps}`, tools);
}

export function embeddingPart(
  subject: Subject,
  embedding: Embedding,
  height: number,
  change: (changes: Partial<Embedding>) => void,
  tools: () => DialogTools,
): TemplateResult {
  const tick = (name: 'compact' | 'usesCopy', label: string): TemplateResult =>
    html`<label
      ><input
        type="checkbox"
        .checked=${embedding[name]}
        @change=${() => change({ [name]: !embedding[name] })}
      />${label}</label
    >`;
  const menu = (name: 'theme' | 'destination', label: string, options: string[][]): TemplateResult =>
    html`<span class="menu"
      ><label for=${name}>${label}</label>
      <select
        id=${name}
        @change=${(event: Event) => change({ [name]: (event.target as HTMLSelectElement).value })}
      >
        ${options.map(([value, text]) => html`<option value=${value ?? ''} ?selected=${value === embedding[name]}>${text}</option>`)}
      </select></span
    >`;
  const destinations = Object.entries(DESTINATIONS).map(([value, { label }]) => [value, label]);
  const themes = ['', 'light', 'dark'].map((theme) => [theme, theme || 'automatic']);
  const [{ scenario }, to] = [subject, DESTINATIONS[embedding.destination] ?? WEB_PAGE];
  return html`<div class="options" role="group" aria-label="Embedding">
      ${menu('destination', 'Where is it going?', destinations)}
      ${to.html ? tick('usesCopy', 'Load a copy that lies beside my notes') : nothing}
      ${scenario ? html`${tick('compact', 'Compact')}${menu('theme', 'Theme', themes)}` : nothing}
    </div>
    ${scenario ? scriptBoxes(scenario, to, embedding, tools) : nothing}
    ${frameBox(subject, to, embedding, height, tools)}${widgetBox(subject, to, embedding, tools)}`;
}
