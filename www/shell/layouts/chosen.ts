// Only what one step of a lesson needs.
import { html, nothing, type TemplateResult } from 'lit';
import { goalBar } from '../goal.ts';
import type { Parts } from '../parts.ts';
import { type Figure, FIGURES, scoreboard } from '../scoreboard.ts';

export type Part =
  | Figure
  | 'headline'
  | 'settings'
  | 'moves'
  | 'scene'
  | 'history'
  | 'sentence'
  | 'note'
  | 'goal'
  | 'tools'
  | 'commands'
  | 'charts'
  | 'transport'
  | 'panel';

/** With no `fieldNames`, the settings are those above the scene. */
export function chosenLayout(parts: Parts, chosen: Part[], fieldNames?: string[]): TemplateResult {
  const { fields, score, goal, commands } = parts.board;
  const has = (part: Part): boolean => chosen.includes(part);
  const part = (name: Part, draw: () => unknown): unknown => (has(name) ? draw() : nothing);
  const settings = fields.filter(
    ({ name, place }) => fieldNames?.includes(name) ?? (place === 'main' || place === 'input'),
  );
  const figures = FIGURES.filter(has);
  const tools = has('tools')
    ? parts.tools(has('commands') ? commands : [])
    : part('commands', () => parts.commands());
  return html`${part('headline', () => parts.headline())}
  ${part('settings', () => parts.fields('input', settings))} ${parts.doubts()}
  ${part('moves', () => parts.moves())} ${part('scene', () => parts.scene())}
  ${part('history', () => parts.history())} ${figures.length > 0 ? scoreboard(score, { figures }) : nothing}
  ${part('sentence', () => parts.words(has('note')))} ${part('goal', () => goal && goalBar(goal))} ${tools}
  ${part('transport', () => parts.transport())} ${part('charts', () => parts.charts())}
  ${part('panel', () => html`<div class="below">${parts.panel()}</div>`)}`;
}
