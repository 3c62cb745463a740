import { html, type TemplateResult } from 'lit';
import type { HindsightGame } from '../../shell/game.ts';
import './dialog.ts';

/** The header's Share button. `game` gives the game on screen, if there is one. */
export function shareButton(game: () => HindsightGame | null): TemplateResult {
  return html`<hindsight-share .game=${game}></hindsight-share>`;
}
