// The screens of the problems, which are there from the start. second-stage.ts has the others.
import { gameCards } from '../core/game.ts';
import { gameScreen, type Screen } from '../shell/screen.ts';

/** It is drawn, empty, before the core has arrived. */
export const FRONT_PAGE: Screen = gameScreen('paging', 'Paging', 'none', true);

export function problemScreens(): Screen[] {
  return gameCards().map(({ name, title }) =>
    name === FRONT_PAGE.route ? FRONT_PAGE : gameScreen(name, title, 'none', true),
  );
}
