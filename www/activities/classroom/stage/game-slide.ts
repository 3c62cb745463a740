// A game on the projector: its scene and score, and either the class's choices or the comparison with OPT.
import { html, nothing, type TemplateResult } from 'lit';
import '../../../shell/chart/chart.ts';
import { fieldList } from '../../../shell/fields.ts';
import { scoreboard } from '../../../shell/scoreboard.ts';
import { hueStyle, tile, tileClasses } from '../../../shell/tile.ts';
import { type Context, viewOf, viewsOf } from '../../../shell/view.ts';
import type { Board, Choice, ClassCue, ClassSlide, Scenario } from '../../../generated/types/index.ts';
import { type Audience, lastTally, pollLine, smallInvitation, voteCount } from './audience.ts';

type GameSlide = Extract<ClassSlide, { kind: 'game' | 'review' }>;

const MOVES_LISTED = 20;

export interface Controls {
  game: Scenario;
  cue(cue: ClassCue): void;
  /** The choice that the clicker points at. */
  pointed?: number;
  audience?: Audience;
}

export function gameSlide(slide: GameSlide, controls: Controls): TemplateResult {
  const { board } = slide;
  const { game, cue, audience } = controls;
  const act: Context['act'] = (action) => {
    if (typeof action === 'object' && 'move' in action) cue(action);
    return true;
  };
  const isReview = slide.kind === 'review';
  const [chart] = board.charts;
  const aside = isReview
    ? chart && html`<hindsight-chart .chart=${chart}></hindsight-chart>`
    : audience && smallInvitation(audience);
  return html`<div class="match ${isReview ? 'compared' : ''}">
    <div class="scene" data-fit>
      <div>${viewOf(board.scene).scene(board.scene, { scenario: game, board, act, open: () => {} })}</div>
    </div>
    <div class="side">
      <div class="tallies" data-fit>${scoreboard(board.score)}</div>
      ${aside}
    </div>
    <div class="words" data-fit>
      <p class="sentence" role="status">
        ${isReview && slide.remark ? html`<b>${slide.remark}</b> ` : nothing}${board.sentence}
      </p>
      ${board.score.note ? html`<p class="muted note">${board.score.note}</p>` : nothing}
    </div>
    <div class="deck">
      ${audience?.poll ? nothing : history(slide)}${isReview ? replay(slide, cue) : choices(board, controls, slide.isPrepared)}
      ${audience && !isReview ? [pollLine(audience), lastTally(audience)] : nothing}
    </div>
  </div>`;
}

/** The requests or probes up to the step on show. */
function history({ board, moves }: GameSlide): unknown {
  if (!viewsOf(board.scene).some(({ needsMoveList }) => needsMoveList)) return nothing;
  const made = moves.slice(0, board.step);
  return html`<p class="history">
    <span class="muted">${made.length > 0 ? 'So far' : ''}</span>${made.length > MOVES_LISTED ? '…' : nothing}
    ${made.slice(-MOVES_LISTED).map((move) => tile(move, 'small'))}
  </p>`;
}

function replay(
  { board, strategy }: Extract<GameSlide, { kind: 'review' }>,
  cue: Controls['cue'],
): TemplateResult {
  const editor = {
    draft: () => undefined,
    type() {},
    commit: (_: string, against: string) => cue({ against }),
  };
  return html`<div class="replay">
    ${stepper(board, cue)}${strategy ? fieldList([{ ...strategy, label: 'Replay against', note: '' }], editor) : nothing}
  </div>`;
}

export function stepper({ step, steps }: Board, cue: Controls['cue']): TemplateResult {
  return html`<label class="steps">
    <span class="muted">Step ${step} of ${steps}</span>
    <input
      type="range"
      min="0"
      max=${steps}
      .value=${String(step)}
      @input=${(event: Event) => cue({ seek: (event.target as HTMLInputElement).valueAsNumber })}
    />
  </label>`;
}

function choices(
  { prompt, choices: offered }: Board,
  { cue, pointed, audience }: Controls,
  isPrepared: boolean,
): TemplateResult {
  if (offered.length === 0)
    return html`<p class="suspense">
      ${isPrepared ? 'What happens next?' : 'The game is over. How did OPT do?'}
    </p>`;
  const counts = audience?.poll?.counts.length ? audience.poll.counts : undefined;
  const most = Math.max(1, ...(counts ?? []));
  const option = ({ value, label, key, tile: isTile }: Choice, position: number): TemplateResult =>
    html`<li class="${position === pointed ? 'pointed' : ''} ${counts?.[position] === most ? 'leading' : ''}">
      <button
        class=${isTile ? tileClasses(label) : 'worded'}
        .style=${isTile ? hueStyle(label) : ''}
        aria-label=${isTile ? `${prompt} ${label}` : nothing}
        aria-keyshortcuts=${key ?? nothing}
        data-move=${value}
        @click=${() => cue({ move: value })}
      >
        <span>${label}</span
        >${!isTile && key ? html`<kbd aria-hidden="true">${key.toUpperCase()}</kbd>` : nothing}
      </button>
      ${counts ? voteCount(counts[position] ?? 0, most, value) : nothing}
    </li>`;
  return html`<div class="offer ${counts ? 'voting' : ''}" data-fit>
    <b>${prompt}</b>
    <ul>
      ${offered.map(option)}
    </ul>
  </div>`;
}
