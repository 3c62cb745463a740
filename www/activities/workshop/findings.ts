// What a run has found: the assignment's verdict, the worst case, and the place on a real trace.
import { html, nothing, type TemplateResult } from 'lit';
import type { CodeVerdict, Scenario, TraceReport, WorstCase } from '../../generated/types/index.ts';
import { witness } from '../../shell/solver/witness.ts';
import { withCode } from '../../shell/with-code.ts';
import '../hand-in/link.ts';
import type { Examination, Finding } from './examination.ts';

export interface Actions {
  /** `point` says what to look for. */
  watch(game: Scenario, point: string): void;
  openTraces(): void;
}

function card<Value>(
  title: string,
  finding: Finding<Value>,
  draw: (value: Value) => unknown,
  meanwhile: unknown = html`<p class="muted">Working on it…</p>`,
): TemplateResult {
  const content =
    finding === undefined
      ? meanwhile
      : typeof finding === 'string'
        ? html`<p class="error" role="alert">${finding}</p>`
        : draw(finding);
  return html`<section class="card" aria-busy=${finding === undefined}>
    <h2>${title}</h2>
    ${content}
  </section>`;
}

function verdict(
  { isSolved, headline, text, game }: CodeVerdict,
  work: Scenario,
  { watch }: Actions,
): unknown {
  return html`<p class="verdict ${isSolved ? 'solved' : 'unsolved'}" data-verdict>${headline}</p>
    <p>${withCode(text)}</p>
    ${game ? html`<p><button @click=${() => watch(game, text)}>Watch it go wrong</button></p>` : nothing}
    <hindsight-hand-in .scenario=${work} .isSolved=${isSolved}></hindsight-hand-in>`;
}

function worstCase(worst: WorstCase, { watch }: Actions): unknown {
  return html`<p class="verdict" data-ratio>${worst.headline}</p>
    <p>${worst.sentence}</p>
    <div class="beside">
      ${witness(worst)}<button @click=${() => watch(worst.scenario, worst.sentence)}>Watch the attack</button>
    </div>
    <p class="note muted" data-note>${withCode(worst.report.note)}</p>`;
}

function standings({ standings: rows, size }: TraceReport, { openTraces }: Actions): unknown {
  const most = Math.max(...rows.map((row) => row.count ?? 0));
  const row = (
    { label, faults, ratio, count }: TraceReport['standings'][number],
    index: number,
  ): TemplateResult =>
    html`<tr class=${index === 0 ? 'alg' : index === rows.length - 1 ? 'opt' : ''}>
      <th scope="row">${label}</th>
      <td><span class="bar" .style="--share:${(count ?? 0) / most}"></span></td>
      <td>${faults}</td>
      <td>${ratio}</td>
    </tr>`;
  return html`<table class="figures" data-standings>
      <thead>
        <tr>
          <th scope="col" colspan="2">A Linux program starts: ${size}</th>
          <th scope="col">Faults</th>
          <th scope="col">Times OPT</th>
        </tr>
      </thead>
      <tbody>
        ${rows.map(row)}
      </tbody>
    </table>
    <p><button class="quiet link" @click=${openTraces}>Other sizes, or a trace of your own</button></p>`;
}

export function findings(examination: Examination, work: Scenario, actions: Actions): unknown {
  const { hasTask, progress } = examination;
  const searching = html`<p class="muted">${progress?.text ?? 'Working on it'}…</p>`;
  return [
    hasTask ? card('The assignment', examination.verdict, (found) => verdict(found, work, actions)) : nothing,
    card('The input that hurts it most', examination.worst, (found) => worstCase(found, actions), searching),
    card('On a real trace', examination.standings, (found) => standings(found, actions)),
  ];
}
