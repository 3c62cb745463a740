// The scoreboard, the leaderboard and the debrief.
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type {
  ClassDebrief,
  Leaderboard,
  RatioBar,
  Runner,
  Standings,
  TeamStanding,
} from '../../../generated/types/index.ts';
import { type Audience, smallInvitation } from './audience.ts';

export function standingsSlide({ teams, hasPoints, rule }: Standings): TemplateResult {
  const row = ({ place, name, rounds, points }: TeamStanding): TemplateResult =>
    html`<tr class=${place === 1 ? 'first' : ''}>
      <th scope="row">
        ${hasPoints ? html`<span class="place">${place}</span>` : nothing}<bdi>${name}</bdi>
      </th>
      ${rounds.map(([figure, costs]) => html`<td>${figure}<small>${costs}</small></td>`)}
      ${hasPoints ? html`<td class="total" data-points>${points}</td>` : nothing}
    </tr>`;
  return html`<div class="standings" data-fit>
    <table class="ranks">
      <thead>
        <tr>
          <th scope="col">Team</th>
          ${teams[0]?.rounds.map((_, round) => html`<th scope="col">Round ${round + 1}</th>`)}
          ${hasPoints ? html`<th scope="col">Points</th>` : nothing}
        </tr>
      </thead>
      <tbody>
        ${teams.map(row)}
      </tbody>
    </table>
    <p class="muted rule">${rule}</p>
  </div>`;
}

export function leaderboardSlide({ rows, rule, running }: Leaderboard, audience: Audience): TemplateResult {
  const row = ({ player, place, name, result, costs }: Runner): TemplateResult =>
    html`<tr class=${place === 1 ? 'first' : place === null ? 'muted' : ''}>
      <th scope="row"><span class="place">${place}</span><bdi>${name}</bdi></th>
      <td class="muted">${costs}</td>
      <td data-result>${result}</td>
      <td>
        <button class="quiet" aria-label="Replay ${name}" @click=${() => audience.order({ replay: player })}>
          Replay
        </button>
      </td>
    </tr>`;
  return html`<div class="leaderboard">
    <div class="scrolls">
      <table class="ranks" aria-label="Leaderboard">
        <tbody>
          ${repeat(rows, ({ player }) => player, row)}
        </tbody>
      </table>
      ${rows.length === 0 ? html`<p class="suspense">${running ? 'Play on your phone. Results appear here.' : 'Nobody made a move.'}</p>` : nothing}
    </div>
    <div class="side">
      <p class="muted">${rule}</p>
      ${running ? smallInvitation(audience) : nothing}
    </div>
  </div>`;
}

export function debriefSlide({
  game,
  result,
  barsHeading,
  bars,
  theoremHeading,
  theorem,
  verdict,
}: ClassDebrief): TemplateResult {
  const bar = ({ label, text, length, isBound }: RatioBar): TemplateResult =>
    html`<div class=${isBound ? 'bound' : ''}>
      <dt><bdi>${label}</bdi></dt>
      <dd .style="--length:${length}"><b data-ratio>${text}</b></dd>
    </div>`;
  return html`<div class="debrief" data-fit>
    <p class="muted game">${game}</p>
    <section>
      <h2>${barsHeading}</h2>
      <dl class="bars">${bars.map(bar)}</dl>
      <p>${result}</p>
    </section>
    <section class="theorem">
      <h2>${theoremHeading}</h2>
      <p>${theorem}</p>
    </section>
    <p class="verdict">${verdict}</p>
  </div>`;
}
