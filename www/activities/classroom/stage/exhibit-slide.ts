// A slide of the debrief that shows one of the game's tabs.
import { html, nothing, type TemplateResult } from 'lit';
import type { ClassSlide } from '../../../generated/types/index.ts';
import { viewOf } from '../../../shell/view.ts';
import { type Controls, stepper } from './game-slide.ts';

/** A longer game may not fit on one slide. */
const LONG_GAME = 30;

export function exhibitSlide(
  { board }: Extract<ClassSlide, { kind: 'exhibit' }>,
  { game, cue }: Controls,
): TemplateResult {
  const context = { scenario: game, board, act: () => false, open() {} };
  return html`<div class="exhibit">
    <div class="content" data-fit>
      <div>${viewOf(board.scene).panel?.(board.scene, context)}</div>
    </div>
    ${board.steps > LONG_GAME ? stepper(board, cue) : nothing}
  </div>`;
}
