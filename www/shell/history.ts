// The requests so far, with a bar under each that a side had to pay for.
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { History, PastRequest, Score } from '../generated/types/index.ts';
import { tile } from './tile.ts';

/** Verdicts speak of requests by number. Long numbers would touch. */
const numberOf = (number: number): unknown => (number < 100 || number % 5 === 0 ? number : nothing);

/** `slowly` may leave the row as it is for now. Its height is fixed, so nothing else waits for it. */
export function history(
  { skipped, requests }: History,
  { alg, opt }: Score,
  slowly: (draw: () => unknown) => unknown,
): TemplateResult {
  const payers = ({ algPaid, optPaid }: PastRequest): string =>
    [algPaid ? alg.label : '', optPaid ? opt.label : ''].filter(Boolean).join(' and ');
  const cell = (request: PastRequest, index: number): TemplateResult =>
    html`<span
      class="past"
      title="Request ${skipped + index + 1}"
      data-number=${numberOf(skipped + index + 1)}
    >
      ${tile(request.name, 'small')}<i class=${request.algPaid ? 'alg' : ''}></i
      ><i class=${request.optPaid ? 'opt' : ''}></i>
    </span>`;
  const row = (): TemplateResult =>
    html`${skipped > 0 ? html`<span>…</span>` : nothing}${repeat(requests, (_, index) => skipped + index, cell)}`;
  const told = requests.map((request) => request.name + (payers(request) && ` (${payers(request)} paid)`));
  const key = (side: string, label: string, isUsed: boolean): TemplateResult =>
    html`<small class=${side}>${isUsed ? `${label} paid` : nothing}</small>`;
  return html`<div
    class="history ${requests.length > 0 ? '' : 'none'}"
    role="img"
    aria-label="So far: ${told.join(', ') || 'nothing'}"
  >
    <span class="key">
      <b>So far</b>
      ${key(
        'alg',
        alg.label,
        requests.some(({ algPaid }) => algPaid),
      )}
      ${key(
        'opt',
        'OPT',
        requests.some(({ optPaid }) => optPaid),
      )}
    </span>
    <div class="requests">
      <div>${slowly(row)}</div>
    </div>
  </div>`;
}
