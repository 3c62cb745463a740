// A shelf of weights above three sacks, each laid on its side so that lengths can be compared.
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Context, View } from '../../shell/view.ts';
import type { KnapsackItem, KnapsackPacked, KnapsackScene } from '../../generated/types/index.ts';
import { explanation, explanationStyles } from '../../shell/explanation.ts';
import styles from './knapsack.css';

const sackDrawing = html`<svg viewBox="0 0 30 32" aria-hidden="true">
  <path d="M11 6V4a4 3 0 0 1 8 0v2M4 17H2v9h2m22-9h2v9h-2" />
  <path class="cloth" d="M4 14q0-8 8-8h6q8 0 8 8v13q0 4-4 4H8q-4 0-4-4z" />
  <path d="M4 14q11 6 22 0M15 15v4M10 23h10v5H10z" />
</svg>`;

function packing({ capacity, items, latest, sacks }: KnapsackScene, { board, act }: Context): TemplateResult {
  // With no latest item, the user packs from the shelf, and a move is an item's number.
  const isOffered = (index: number): boolean =>
    latest === null && board.choices.some(({ value }) => value === String(index + 1));
  const onShelf = ({ weight, share }: KnapsackItem, index: number): TemplateResult =>
    html`<span
      class="weight ${index === latest ? 'latest' : ''} ${share > 1 ? 'dropped' : ''} ${isOffered(index) ? 'offered' : ''}"
      .style="--size:${Math.sqrt(Math.min(share, 1))}"
      data-spot="item-${index}"
      @click=${() => isOffered(index) && act({ move: String(index + 1) })}
      >${weight}</span
    >`;
  const inSack = ([index, isNew]: [number, boolean]): TemplateResult =>
    html`<span
      class="segment block"
      .style="width:${100 * (items[index]?.share ?? 0)}%"
      data-from=${isNew ? `item-${index}` : nothing}
      ><b>${items[index]?.weight}</b></span
    >`;
  const sack = ({ label, side, total, items: held }: KnapsackPacked): TemplateResult =>
    html`<div class="sack ${side}">
      ${sackDrawing}<b>${label}</b>
      <div class="room">${repeat(held, ([index]) => index, inSack)}</div>
      <span class="total"><b>${total}</b> <small>of ${capacity}</small></span>
    </div>`;
  const contents = sacks.map(
    ({ label, total, items: held }) =>
      `${label} packs ${total}${held.length > 1 ? `: ${held.map(([index]) => items[index]?.weight).join(' + ')}` : ''}.`,
  );
  const weights = items.map(({ weight }) => weight).join('; ') || 'none yet';
  return html`<div class="packing" role="img" aria-label="Weights: ${weights}. ${contents.join(' ')}">
    <div class="shelf">
      ${items.length > 0 ? items.map(onShelf) : html`<i class="muted">The shelf is empty.</i>`}
    </div>
    ${sacks.map(sack)}
  </div>`;
}

export const knapsackView: View<KnapsackScene> = {
  styles: [styles, explanationStyles],
  scene: packing,
  panel: (scene) => explanation(scene.exhibit),
};
