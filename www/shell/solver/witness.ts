// A witness as rows of tiles: its start, and the pattern that its loop repeats. The request on show is marked.
import { html, nothing, type TemplateResult } from 'lit';
import { tile } from '../tile.ts';
import type { Context } from '../view.ts';
import type { WorstCase } from '../../generated/types/index.ts';

/** A loop this short is easier to read whole than as a pattern. */
const SHORT_LOOP = 8;

/** Without a `context`, it is not being played. */
export function witness({ report, scenario, period }: WorstCase, context?: Context): TemplateResult {
  const { prefix, loop, renaming, rounds } = report;
  const { mode, input, requests } = context?.scenario.settings ?? {};
  const isPlaying = mode === 'watch' && input === 'typed' && requests === scenario.settings.requests;
  const time = context && isPlaying ? context.board.step - 1 : -1;
  const tiles = (names: string[], current = -1): TemplateResult[] =>
    names.map((name, index) => tile(name, index === current ? 'small now' : 'small'));
  const row = (title: string, content: unknown, note = ''): TemplateResult =>
    html`<dt>${title}</dt>
      <dd class="scrolls" tabindex="0">${content}<span class="muted">${note}</span></dd>`;

  const length = period <= SHORT_LOOP ? period : report.pattern.length;
  const inLoop = time < prefix.length ? -1 : (time - prefix.length) % loop.length;
  // While it plays, the row has the names of the lap that it is in.
  const lap = Math.max(0, inLoop - (inLoop % length));
  const shown = tiles(loop.slice(lap, lap + length), inLoop < 0 ? -1 : inLoop % length);
  const laps = loop.length / length;
  const renamed = renaming.map(
    ([old, next]) => html`<span class="renamed">${tiles([old])}→${tiles([next])}</span>`,
  );
  return html`<dl class="witness">
    ${prefix.length > 0 ? row('Start', tiles(prefix, time)) : nothing}
    ${
      length < period
        ? [
            row('Pattern', shown, `${lap / length + 1} of ${laps} in a round`),
            row('Rename', renamed, 'and again'),
          ]
        : row('Loop', shown, rounds ? `${rounds} times` : laps > 1 ? `${laps} times a round` : '')
    }
  </dl>`;
}
