// The screens of the six games, which are there from the start. later.ts has the others.
import { html } from 'lit';
import type { Screen } from '../shell/screen.ts';

export function gameScreen(route: string, title: string, menu: Screen['menu']): Screen {
  const render: Screen['render'] = ({ scenario }) =>
    html`<hindsight-game heading-level="1" hurried .scenario=${scenario}></hindsight-game>`;
  return { route, title, menu, isGame: true, render };
}

export const FRONT_PAGE: Screen = gameScreen('paging', 'Paging', 'main');

export const GAME_SCREENS: Screen[] = [
  FRONT_PAGE,
  gameScreen('mouse', 'Cat & mouse', 'main'),
  gameScreen('ski', 'Ski rental', 'main'),
  gameScreen('elevator', 'Elevator', 'main'),
  gameScreen('cow', 'Cow path', 'more'),
  gameScreen('knapsack', 'Knapsack', 'more'),
];
