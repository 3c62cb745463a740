// The season as a calendar under a slope: the weather, the skier, and what each side paid.
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { View } from '../../shell/view.ts';
import type { SkiDay, SkiPayment, SkiScene } from '../../generated/types/index.ts';
import { barsExplanation } from './bars.ts';
import { flag, mountains, rain, skier, sun } from './drawings.ts';
import { explanation, explanationStyles } from '../../shell/explanation.ts';
import styles from './ski.css';

const WORDS = { rent: 'rent', buy: 'buy', own: 'own', rest: '–', secret: '?' };
/** A longer amount does not fit a day's column. */
const LONGEST_AMOUNT = 6;

function payment(side: string, paid?: SkiPayment): TemplateResult {
  if (!paid) return html`<div class="paid"></div>`;
  const showsAmount = paid.paid !== '0' && paid.paid.length <= LONGEST_AMOUNT;
  return html`<div class="paid ${side} ${paid.deed}" title=${paid.paid}>
    <span>${WORDS[paid.deed]}</span>
    ${showsAmount ? html`<b class=${paid.paid.length > 3 ? 'long' : ''}>${paid.paid}</b>` : nothing}
  </div>`;
}

function describe({ days, skier: name }: SkiScene): string {
  const told = days.flatMap(({ number, isGood, payments: [alg, opt] }) =>
    alg && opt ? `Day ${number}: ${isGood ? `${name} ${alg.deed}, OPT ${opt.deed}` : 'bad'}.` : [],
  );
  return told.join(' ') || 'The season has not begun.';
}

function slope(scene: SkiScene): TemplateResult {
  const { days, today, hasEnded } = scene;
  const column = ({ number, isGood, payments }: SkiDay, index: number): TemplateResult =>
    html`<div
      class="day ${number === today ? 'today' : ''} ${hasEnded && number > today ? 'unused' : ''} ${(days[index + 1]?.number ?? 0) > number + 1 ? 'apart' : ''}"
    >
      <div class="sky">
        ${isGood === null ? nothing : isGood ? sun : rain}
        <div class="track" data-spot="day-${number}">
          ${number === today ? skier(isGood === true, `day-${today - 1}`) : nothing}
          ${hasEnded && number === today + 1 ? flag : nothing}
        </div>
      </div>
      <span class="date">${number > 999 ? `…${String(number).slice(-2)}` : number}</span>
      ${payment('alg', payments[0])}${payment('opt', payments[1])}
    </div>`;
  return html`<div class="slope" role="img" aria-label=${describe(scene)}>
    ${mountains}
    <div class="day names">
      <div class="sky">
        <div class="track" data-spot="day-0">${today === 0 ? skier(false) : nothing}</div>
      </div>
      <span class="date">Day</span><b class="alg">${scene.skier}</b><b class="opt">OPT</b>
    </div>
    ${repeat(days, ({ number }) => number, column)}
  </div>`;
}

export const skiView: View<SkiScene> = {
  styles: [styles, explanationStyles],
  scene: slope,
  panel: ({ exhibit: shown }, context) =>
    shown.bars > 0 ? barsExplanation(shown, context) : explanation(shown),
};
