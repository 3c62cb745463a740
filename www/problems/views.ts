// Every problem's view.

import { cowView } from './cow/view.ts';
import { elevatorView } from './elevator/view.ts';

import { knapsackView } from './knapsack/view.ts';
import { mouseView } from './mouse/view.ts';
import { pagingView } from './paging/view.ts';
import { skiView } from './ski/view.ts';
import type { Scene } from '../generated/types/index.ts';
import { APP_VIEWS } from '../shell/app-views.ts';
import type { View } from '../shell/view.ts';

export const VIEWS: { [Kind in Scene['kind']]: View<Kind> } = {
  paging: pagingView,
  mouse: mouseView,
  ski: skiView,
  elevator: elevatorView,
  cow: cowView,
  knapsack: knapsackView,
  ...APP_VIEWS,
};

export function viewOf(scene: Scene): View<Scene['kind']> {
  return VIEWS[scene.kind] as View<Scene['kind']>;
}
