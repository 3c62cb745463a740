// Where the trace comes from, and how it was read.
import { html, nothing, type TemplateResult } from 'lit';
import type { ReadOptions } from '../../core/trace.ts';
import { traceFormats } from '../../generated/core.js';
import type { Item, Reading, Remedy } from '../../generated/types/index.ts';
import { doubtList } from '../../shell/doubts.ts';
import { menuOptions } from '../../shell/fields.ts';
import { columnOption, preview } from './preview.ts';
import type { TraceSession, Source } from './trace-session.ts';

export function openFile(session: TraceSession, file?: File): void {
  if (file) void session.read({ name: file.name, file, options: {} });
}

export function openText(session: TraceSession, text: string): void {
  void session.read({ name: 'Pasted requests', file: new Blob([text]), options: {} });
}

/** The controls that overrule the reader. Without a `reading`, any of them may be the cure. */
function readOptions(session: TraceSession, source: Source, reading?: Reading): TemplateResult {
  const { format = 'auto', column, pageSize, skip, closing } = source.options;
  const id = (name: string): string => `${reading ? 'open' : 'failed'}-${name}`;
  const change = (name: keyof ReadOptions) => (event: Event) => {
    // A column or a page size means nothing under another format.
    const kept = name === 'format' ? {} : source.options;
    void session.read({ ...source, options: { ...kept, [name]: (event.target as HTMLInputElement).value } });
  };
  const field = (name: string, label: string, control: TemplateResult): TemplateResult =>
    html`<div class="field text"><label for=${id(name)}>${label}</label>${control}</div>`;
  const menu = (name: keyof ReadOptions, items: Item[], chosen: string): TemplateResult =>
    html`<select id=${id(name)} @change=${change(name)}>
      ${menuOptions(items, chosen)}
    </select>`;
  const box = (name: keyof ReadOptions, value: unknown, placeholder: string): TemplateResult =>
    html`<input
      id=${id(name)}
      .value=${String(value ?? '')}
      placeholder=${placeholder}
      autocomplete="off"
      @change=${change(name)}
    />`;
  const columns =
    reading?.columns.map((heading, index) => ({
      value: columnOption(reading, index),
      label: heading || String(index + 1),
      group: '',
    })) ?? [];
  const columnControl = reading
    ? menu('column', columns, columns[(reading.column ?? 1) - 1]?.value ?? '')
    : box('column', column, 'any');
  return html`<div class="fields">
    ${field('format', 'Read as', menu('format', traceFormats(), reading?.format ?? format))}
    ${!reading || columns.length > 1 ? field('column', 'Column', columnControl) : nothing}
    ${field('pageSize', 'Page size', box('pageSize', reading?.pageSize ?? pageSize, '1'))}
    ${field('skip', 'Skip', box('skip', skip, '0'))}
    ${closing === undefined ? nothing : field('closing', 'Closing mark', box('closing', closing, 'none'))}
  </div>`;
}

/** A file that is being read, or that could not be. */
export function arrival(session: TraceSession): unknown {
  const { loading, failure } = session;
  if (loading) {
    return html`<div class="working">
      <label for="reading">Reading ${loading.source.name}</label>
      <progress id="reading" .value=${loading.share}></progress>
      <button @click=${() => session.cancelReading()}>Cancel</button>
    </div>`;
  }
  return failure
    ? html`<div class="banner">
        <p role="alert"><b>${failure.source.name} was not read.</b> ${failure.message}</p>
        ${readOptions(session, failure.source)}
      </div>`
    : nothing;
}

export function sourceCard(session: TraceSession, buttons: TemplateResult): TemplateResult {
  const { open, report } = session;
  const remarks = [open?.source.about, ...(open?.reading.notes ?? [])].filter(Boolean).join(' ');
  return html`<section class="source" aria-label="The trace">
    <div class="what">
      <p><b>${open?.source.name}</b> <span data-size>${report?.size}</span></p>
      <p class="muted note" data-notes>${remarks}</p>
    </div>
    <div class="buttons">${buttons}</div>
    ${doubts(session)} ${open ? readOptions(session, open.source, open.reading) : nothing}
    ${open ? firstLines(session, open.source, open.reading) : nothing}
  </section>`;
}

function firstLines(session: TraceSession, source: Source, reading: Reading): unknown {
  const chooseColumn = (column: string): void =>
    void session.read({ ...source, options: { ...source.options, column } });
  if (reading.preview.length === 0) return nothing;
  return html`<details class="preview" ?open=${!source.about}>
    <summary>The first lines, as read</summary>
    ${preview(reading, chooseColumn)}
  </details>`;
}

function doubts(session: TraceSession): TemplateResult {
  const { open } = session;
  const apply = ({ settings }: Remedy): void => {
    if (!open) return;
    // Options are named as in a link.
    const inCamelCase = (name: string): string => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    const { k, ...changes } = Object.fromEntries(settings.map(([name, value]) => [inCamelCase(name), value]));
    const options = { ...open.source.options, ...changes };
    void session.read({ ...open.source, options }, k ? { k } : {});
  };
  return doubtList(open?.reading.doubts ?? [], apply);
}
