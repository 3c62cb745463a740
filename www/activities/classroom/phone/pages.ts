// What a phone draws. Every word about the game comes from the server.
import { html, nothing, type TemplateResult } from 'lit/html.js';
import { hueStyle } from '../../../shell/tile.ts';
import type { TileRow, Choice, PhoneCard, PhoneView } from '../../../generated/types/index.ts';

interface Door {
  room: string;
  name: string;
  message: string;
  enter(code: string, name: string): void;
}

interface Seat {
  room: string;
  message: string;
  isLive: boolean;
  seconds?: number;
  /** The choice that is on its way to the server. */
  pending?: string;
  choose(choice: string): void;
}

const brand = html`<header><i>Hindsight</i></header>`;

export function doorPage({ room, name, message, enter }: Door): TemplateResult {
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const form = new FormData(event.target as HTMLFormElement);
    enter(String(form.get('room')), String(form.get('name')));
  };
  return html`${brand}
    <main>
      <h1>Join the class</h1>
      <form @submit=${submit}>
        <label
          >Room code
          <input
            name="room"
            class="code"
            value=${room}
            required
            maxlength="12"
            autocapitalize="characters"
            autocomplete="off"
            spellcheck="false"
        /></label>
        <label
          >Your name
          <input name="name" value=${name} required maxlength="100" autocomplete="nickname" enterkeyhint="go"
        /></label>
        <p class="muted">The name may show on the projector.</p>
        <p class="error" role="alert">${message}</p>
        <button class="primary">Join</button>
      </form>
    </main>`;
}

export function waitingPage(message: string): TemplateResult {
  return html`${brand}
    <main>
      <h1>Connecting…</h1>
      <p role="status">${message}</p>
    </main>`;
}

export function gamePage(view: PhoneView, seat: Seat): TemplateResult {
  const { name, alias, card, progress, status, verdict } = view;
  return html`<header>
      <b><bdi data-name>${name}</bdi>${alias ? ` (${alias})` : ''}</b>
      <span role="status" class=${seat.isLive ? 'muted' : 'error'}
        >${seat.isLive ? `Room ${seat.room}` : 'Reconnecting…'}</span
      >
    </header>
    <main>
      <h1>${card?.headline ?? 'Welcome.'}</h1>
      ${
        card
          ? html`<p class="line">
              <span data-progress>${progress}</span
              ><b class="alg"
                >${card.alg.label}: ${card.alg.text}
                <small>${card.alg.text === '1' ? card.unit.replace(/s$/, '') : card.unit}</small></b
              >
            </p>`
          : nothing
      }
      ${card?.task ? html`<p class="muted">${card.task}</p>` : nothing}
      <div class="rows">${card?.rows.map(row)}</div>
      <p class="sentence" role="status">${card ? `${verdict} ${card.sentence}` : ''}</p>
      <p class="status" role="status" data-status>${status}</p>
      <p class="error refusal" role="alert">${seat.message}</p>
      ${card && card.choices.length > 0 ? ballot(card, view, seat) : nothing}
    </main>`;
}

function row({ label, tiles }: TileRow): TemplateResult {
  return html`<p>
    <span class="muted">${label}</span>
    ${tiles.map(([name, note]) => html`<span class="cell"><b class="tile" .style=${hueStyle(name)}>${name}</b><small>${note}</small></span>`)}
  </p>`;
}

function ballot(
  { prompt, choices }: PhoneCard,
  { poll, vote }: PhoneView,
  { pending, seconds, choose }: Seat,
): TemplateResult {
  const own = vote === null ? undefined : choices[vote];
  const button = ({ value, label, tile }: Choice, position: number): TemplateResult => {
    const count = poll?.counts[position];
    return html`<button
      class="${tile ? 'tile' : 'worded'} ${value === pending ? 'pending' : ''}"
      .style=${tile ? hueStyle(label) : ''}
      aria-pressed=${poll ? value === own?.value : nothing}
      data-move=${value}
      @click=${() => choose(value)}
    >
      ${label}${count !== undefined ? html`<small>${count} ${count === 1 ? 'vote' : 'votes'}</small>` : nothing}
    </button>`;
  };
  const counted = own ? `Your vote for ${own.label} is counted.` : 'Tap to vote. You can change it.';
  return html`<section aria-label=${prompt || 'Choices'}>
    <p class="line">
      <b>${prompt}</b>${seconds === undefined ? nothing : html`<b class="alg" role="timer">${seconds} s</b>`}
    </p>
    <div class="choices ${choices.length > 4 ? 'many' : ''}">${choices.map(button)}</div>
    <p class="receipt">
      <span role="status" data-receipt>${pending === undefined ? poll && counted : 'Sending…'}</span>
      <span class="muted">${poll?.tieRule}</span>
    </p>
  </section>`;
}
