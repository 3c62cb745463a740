// Any game, by its link, played as the page plays it.
import { act, boardOf, decodeLink, encodeLink, freshSeed, gameCards, hintFor } from '../core/game.ts';
import { challengeLevels } from '../generated/core.js';
import type { Action, Board, GameCard, LevelCard, Scenario, Turn } from '../generated/types/index.ts';

/** As on the page, but a move or a setting may be a number, and `'restart'` draws its own seed. */
export type GameAction = Action | 'restart' | { move: number } | { set: [string, number] };

export interface Game {
  /** All that the player may see. */
  readonly board: Board;
  readonly scenario: Scenario;
  /** What follows `#` in the game's address. */
  readonly link: string;
  /** Gives the new board. An action that is refused throws, and changes nothing. */
  act(action: GameAction): Board;
  /** `act({ move })` is legal. It throws if there is no move to make. */
  hint(): { move: string; text: string };
}

export interface Games {
  /** Every problem. */
  games(): Pick<GameCard, 'name' | 'title'>[];
  /** Every level, of every problem. */
  challenges(): { level: string; problem: string; title: string }[];
  /**
   * Opens a link or an address: `ski?rent=1`, `challenge?level=lifo`, `exercise?problem=ski&seed=3`.
   * One with `policy=code` runs that code with your rights.
   */
  game(link: string): Game;
}

const asText = (value: unknown): unknown => (Number.isFinite(value) ? String(value) : value);

/** The core refuses whatever is still no action. */
function spelt(action: GameAction): Action {
  if (action === 'restart') return { restart: freshSeed() };
  const { move, set } = Object(action);
  if (move !== undefined) return { ...Object(action), move: asText(move) };
  return Array.isArray(set) ? { ...Object(action), set: set.map(asText) } : (action as Action);
}

function game(link: string): Game {
  if (typeof link !== 'string') throw new Error('A game is opened by its link, such as “ski?rent=1”.');
  const scenario = decodeLink(link);
  let turn: Turn = { scenario, board: boardOf(scenario) };
  return {
    get board() {
      return turn.board;
    },
    get scenario() {
      return structuredClone(turn.scenario);
    },
    get link() {
      return encodeLink(turn.scenario);
    },
    act(action) {
      turn = act(turn.scenario, spelt(action));
      return turn.board;
    },
    hint() {
      const { move, text } = hintFor(turn.scenario);
      return { move, text };
    },
  };
}

export const games: Games = {
  games: () => gameCards().map(({ name, title }) => ({ name, title })),
  challenges: () =>
    challengeLevels().map(({ id, problem, title }: LevelCard) => ({ level: id, problem, title })),
  game,
};
