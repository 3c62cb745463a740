// Where the trace comes from, and how it was read.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { ReadOptions } from '../../core/trace.ts';
import { traceFormats } from '../../generated/core.js';
import type { Item, Reading } from '../../generated/types/index.ts';
import type { Desk, Source } from './desk.ts';

export function openFile(desk: Desk, file?: File): void {
  if (file) void desk.read({ name: file.name, file, options: {} });
}

export function openText(desk: Desk, text: string): void {
  void desk.read({ name: 'Pasted requests', file: new Blob([text]), options: {} });
}

/** The controls that overrule the reader. Without a `reading`, any of them may be the cure. */
function readOptions(desk: Desk, source: Source, reading?: Reading): TemplateResult {
  const { format = 'auto', column, pageSize } = source.options;
  const id = (name: string): string => `${reading ? 'open' : 'failed'}-${name}`;
  const change = (name: keyof ReadOptions) => (event: Event) => {
    // A column or a page size means nothing under another format.
    const kept = name === 'format' ? {} : source.options;
    void desk.read({ ...source, options: { ...kept, [name]: (event.target as HTMLInputElement).value } });
  };
  const field = (name: string, label: string, control: TemplateResult): TemplateResult =>
    html`<div class="field text"><label for=${id(name)}>${label}</label>${control}</div>`;
  const menu = (
    name: keyof ReadOptions,
    items: Pick<Item, 'value' | 'label'>[],
    chosen: string,
  ): TemplateResult =>
    html`<select id=${id(name)} @change=${change(name)}>
      ${items.map(({ value, label }) => html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`)}
    </select>`;
  const box = (name: keyof ReadOptions, value: unknown, placeholder: string): TemplateResult =>
    html`<input
      id=${id(name)}
      .value=${String(value ?? '')}
      placeholder=${placeholder}
      autocomplete="off"
      @change=${change(name)}
    />`;
  const columns = (reading?.columns ?? []).map((heading, index, all) => {
    const number = String(index + 1);
    // A heading that is a number would be taken before the column of that number.
    return { value: all.includes(number) ? heading : number, label: heading || number };
  });
  const columnControl = reading
    ? menu('column', columns, columns[(reading.column ?? 1) - 1]?.value ?? '')
    : box('column', column, 'any');
  return html`<div class="fields">
    ${field('format', 'Read as', menu('format', traceFormats(), reading?.format ?? format))}
    ${!reading || columns.length > 1 ? field('column', 'Column', columnControl) : nothing}
    ${field('pageSize', 'Page size', box('pageSize', reading?.pageSize ?? pageSize, '1'))}
  </div>`;
}

/** A file that is being read, or that could not be. */
export function arrival(desk: Desk): unknown {
  const { loading, failure } = desk;
  if (loading) {
    return html`<div class="working">
      <label for="reading">Reading ${loading.source.name}</label>
      <progress id="reading" .value=${loading.share}></progress>
      <button @click=${() => desk.cancelReading()}>Cancel</button>
    </div>`;
  }
  return failure
    ? html`<div class="banner">
        <p role="alert"><b>${failure.source.name} was not read.</b> ${failure.message}</p>
        ${readOptions(desk, failure.source)}
      </div>`
    : nothing;
}

export function sourceCard(desk: Desk, buttons: TemplateResult): TemplateResult {
  const { open, report } = desk;
  const remarks = [open?.source.about, ...(open?.reading.notes ?? [])].filter(Boolean).join(' ');
  return html`<section class="source" aria-label="The trace">
    <div class="what">
      <p><b>${open?.source.name}</b> <span data-size>${report?.size}</span></p>
      <p class="muted note" data-notes>${remarks}</p>
    </div>
    ${open ? readOptions(desk, open.source, open.reading) : nothing}
    <div class="buttons">${buttons}</div>
  </section>`;
}
