// Everything at once, as in course notes, challenges and exercises.
import { html, nothing, type TemplateResult } from 'lit';
import type { Place } from '../../generated/types/index.ts';
import { icon } from '../icons.ts';
import type { Parts } from '../parts.ts';
import { scoreboard } from '../scoreboard.ts';
import type { Unfolded } from '../unfolded.ts';

/** `isCompact` leaves out the settings, and the tabs but for one that the scenario names. */
export function fullLayout(parts: Parts, unfolded: Unfolded, isCompact: boolean): TemplateResult {
  const fields = (place: Place): unknown => (isCompact ? nothing : parts.fields(place));
  const hasPanel = !isCompact || parts.fieldsAt('tabs').length === 0 || parts.namesPanel;
  const more = html`<button
    class="quiet"
    aria-expanded=${unfolded.showsMoreSettings}
    aria-label="More settings"
    title="More settings"
    @click=${() => unfolded.toggleMoreSettings()}
  >
    ${icon('settings')}
  </button>`;
  return html`<div class="top">
      ${parts.headline()}
      <div class="settings">
        ${fields('main')}${!isCompact && parts.fieldsAt('more').length > 0 ? more : nothing}
      </div>
    </div>
    ${unfolded.showsMoreSettings ? fields('more') : nothing} ${fields('input')} ${parts.doubts()}
    <div class="stage">
      ${parts.moves()}${scoreboard(parts.board.score)}${parts.scene()}
      ${hasPanel ? nothing : parts.history()}${parts.words()}${parts.tools()}${parts.charts()}
    </div>
    <div class="bar">${fields('tabs')}${parts.transport()}</div>
    <div class="below">${fields('panel')}${hasPanel ? parts.panel() : nothing}</div>`;
}
