// Every problem, with its own scene for a picture.
import { html, LitElement, type TemplateResult } from 'lit';
import { decodeLink, gameCards } from '../core/game.ts';
import type { GameCard } from '../generated/types/index.ts';
import { define } from '../shell/define.ts';
import type { Part } from '../shell/game.ts';
import type { Screen } from '../shell/screen.ts';
import { baseStyles, sheets } from '../shell/styles/index.ts';
import styles from './games.css';

const PICTURE: Part[] = ['scene'];

function card({ name, title, line, sample }: GameCard): TemplateResult {
  return html`<li>
    <div class="picture" inert>
      <hindsight-game .parts=${PICTURE} .scenario=${decodeLink(sample)}></hindsight-game>
    </div>
    <h2><a href="#${name}">${title}</a></h2>
    <p>${line}</p>
  </li>`;
}

export class HindsightGames extends LitElement {
  static override styles = [baseStyles, sheets(styles)];

  protected override render(): TemplateResult {
    return html`<h1>Games</h1>
      <p class="muted">
        In each, an algorithm has to decide before it knows what comes next. You choose what comes next.
      </p>
      <ul>
        ${gameCards().map(card)}
      </ul>
      <p>
        Or change sides for good: <a href="#code">write your own policy</a>, and let the machine attack it.
      </p>`;
  }
}

define('hindsight-games', HindsightGames);

export const gamesScreen: Screen = {
  route: 'games',
  title: 'Games',
  menu: 'main',
  render: () => html`<hindsight-games></hindsight-games>`,
};
