import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import type { Html } from './lesson.ts';

export type Values = Record<string, string>;

/** A page's name is the reader's own text. */
const escaped = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** A chapter's prose, with a value for each `{name}`. */
export function text(html: Html, values: Values = {}): unknown {
  return unsafeHTML(html.replace(/\{(\w+)\}/g, (_, name: string) => escaped(values[name] ?? '?')));
}
