import { html } from 'lit';

/** A sentence of the core's, in which backticks stand round the names of a user's code. */
export function withCode(text: string): unknown[] {
  return text.split('`').map((part, index) => (index % 2 ? html`<code>${part}</code>` : part));
}
