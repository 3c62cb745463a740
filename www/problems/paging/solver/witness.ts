// A witness as two rows of tiles. While it plays, the current request is marked.
import { html, nothing, type TemplateResult } from 'lit';
import { tile } from '../../../shell/tile.ts';
import type { Context } from '../../../shell/view.ts';
import type { WorstCase } from '../../../generated/types/index.ts';

export function witness({ report, motif, scenario }: WorstCase, context: Context): TemplateResult {
  const { prefix, loop } = report;
  const { mode, input, requests } = context.scenario.settings;
  const isPlaying = mode === 'watch' && input === 'typed' && requests === scenario.settings.requests;
  const time = isPlaying ? context.board.step - 1 : -1;
  const tiles = (pages: string[], current: number): TemplateResult[] =>
    pages.map((page, index) => tile(page, index === current ? 'small now' : 'small'));
  const times = loop.length / motif.length;
  return html`<dl class="witness">
    <dt>Start</dt>
    <dd>${tiles(prefix, time)}</dd>
    <dt>Loop</dt>
    <dd class="scrolls" tabindex="0">
      ${tiles(motif, time < prefix.length ? -1 : (time - prefix.length) % motif.length)}
      ${times > 1 ? html`<span class="muted">${times} times a round</span>` : nothing}
    </dd>
  </dl>`;
}
