// The lecturer's controls over a room and its players.
import { html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { ClassSeat } from '../../../generated/types/index.ts';
import { type Audience, playerCount } from './audience.ts';

interface Panel {
  search: string;
  onSearch(text: string): void;
  download(): void;
}

export function roomPanel(
  { players, online, locked, hidesNames, order }: Audience,
  { search, onSearch, download }: Panel,
): TemplateResult {
  const found = players.filter(({ name }) => name.toLowerCase().includes(search.trim().toLowerCase()));
  const row = ({ id, name }: ClassSeat): TemplateResult =>
    html`<li>
      <bdi>${name}</bdi
      ><button aria-label="Remove ${name}" @click=${() => order({ remove: id })}>Remove</button>
    </li>`;
  return html`<div class="row">
      <button aria-pressed=${locked} @click=${() => order({ lock: !locked })}>Lock the room</button>
      <button aria-pressed=${hidesNames} @click=${() => order({ hideNames: !hidesNames })}>Hide names</button>
      <button @click=${download}>Download results (CSV)</button>
    </div>
    <div class="row">
      <input
        type="search"
        aria-label="Find a player"
        placeholder="Find a player"
        .value=${search}
        @input=${(event: Event) => onSearch((event.target as HTMLInputElement).value)}
      />
      <span class="muted">${playerCount(players.length)}, ${online} connected</span>
    </div>
    <ul class="players">
      ${repeat(found, ({ id }) => id, row)}
    </ul>`;
}
