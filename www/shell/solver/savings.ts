// The solver's proof: a savings account on the game on show, and for a small game the whole graph.
import { html, nothing, svg, type TemplateResult } from 'lit';
import type { Savings, SavingsStatement, StateGraph } from '../../generated/types/index.ts';
import { plainChart } from '../explanation.ts';

/** What there was to spend, over what was spent and kept. The lower bar is never the longer. */
function statement({ before, paidIn, takenOut, after, text }: SavingsStatement): TemplateResult {
  const part = (amount: number, kind: string, label: string): unknown =>
    amount > 0
      ? html`<span class=${kind} .style="flex:${amount / (before + paidIn)}">${label}</span>`
      : nothing;
  return html`<div class="statement" aria-hidden="true">
      <div>${part(before, 'saved', 'saved')}${part(paidIn, 'paid-in', 'paid in')}</div>
      <div>${part(after, 'saved', 'kept')}${part(takenOut, 'taken-out', 'taken out')}</div>
    </div>
    <p>${text}</p>`;
}

type Point = [x: number, y: number];

const NODE_RADIUS = 13;

function stateGraph({ nodes, edges, now, legend }: StateGraph): TemplateResult {
  const onRing = (node: number, [wide, high]: Point = [105, 82]): Point => {
    const angle = 2 * Math.PI * (node / nodes.length - (nodes.length > 2 ? 0.25 : 0.5));
    return [wide * Math.cos(angle), high * Math.sin(angle)];
  };
  const arrow = ([from, to, costs]: StateGraph['edges'][number]): unknown => {
    const [[x1, y1], [x2, y2]] = [onRing(from), onRing(to)];
    // Each bends to its own side, so that two between the same nodes stay apart.
    const [x, y] =
      from === to ? [x1 * 0.3, y1 * 0.3] : [(x1 + x2) / 2 - (y2 - y1) / 6, (y1 + y2) / 2 + (x2 - x1) / 6];
    const rim = (endX: number, endY: number, turn: number): string => {
      const angle = Math.atan2(y - endY, x - endX) + (from === to ? turn : 0);
      return `${endX + NODE_RADIUS * Math.cos(angle)} ${endY + NODE_RADIUS * Math.sin(angle)}`;
    };
    return svg`<path class=${costs ? 'worst' : 'other'} d="M${rim(x1, y1, 0.9)}Q${x} ${y} ${rim(x2, y2, -0.9)}" />
      ${costs ? svg`<text class="costs" x=${(x1 + x2 + 4 * x) / 6} y=${(y1 + y2 + 4 * y) / 6}>${costs}</text>` : nothing}`;
  };
  const state = ([label, potential]: [string, string], node: number): unknown => {
    const [[x, y], [labelX, labelY]] = [onRing(node), onRing(node, [146, 105])];
    return svg`<g class=${node === now ? 'here' : ''}><circle cx=${x} cy=${y} r=${NODE_RADIUS} /><text x=${x} y=${y}>${potential}</text></g>
      <text class="label" x=${labelX} y=${labelY}>${label || 'empty'}</text>`;
  };
  const head = (id: string): unknown =>
    svg`<marker id=${id} viewBox="0 0 6 6" refX="6" refY="3" markerUnits="userSpaceOnUse" markerWidth="7" markerHeight="7" orient="auto"><path d="M0 0l6 3-6 3z" /></marker>`;
  const told = nodes.map(([label, potential]) => `${label} holds ${potential}`).join(', ');
  return html`<figure class="states">
    <svg viewBox="-175 -115 350 230" role="img" aria-label="Every state: ${told}.">
      ${head('worst')}${head('other')}${edges.toSorted((a, b) => Number(!!a[2]) - Number(!!b[2])).map(arrow)}${nodes.map(state)}
    </svg>
    <figcaption class="note muted">
      Every state, with its Φ. The worst loop is lit, with ALG : OPT on each move. ${legend}
    </figcaption>
  </figure>`;
}

export function savingsAccount(savings: Savings | string): TemplateResult {
  return html`<section class="account" aria-label="Why no input is worse">
    <div>
      <p class="verdict">Why no input is worse</p>
      ${
        typeof savings === 'string'
          ? html`<p class="muted">${savings}</p>`
          : html`<p>${savings.text}</p>
              ${savings.statement ? statement(savings.statement) : nothing}`
      }
    </div>
    ${typeof savings === 'string' ? nothing : [plainChart(savings.chart), savings.graph ? stateGraph(savings.graph) : nothing]}
  </section>`;
}
