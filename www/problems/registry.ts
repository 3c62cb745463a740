// The one list of problems. Each name is a route, an element, and the kind of its scene.
export { cowView as cow } from './cow/view.ts';
export { elevatorView as elevator } from './elevator/view.ts';
export { knapsackView as knapsack } from './knapsack/view.ts';
export { listView as list } from './list/view.ts';
export { matchingView as matching } from './matching/view.ts';
export { mouseView as mouse } from './mouse/view.ts';
export { pagingView as paging } from './paging/view.ts';
export { schedulingView as scheduling } from './scheduling/view.ts';
export { serversView as servers } from './servers/view.ts';
export { shopView as shop } from './shop/view.ts';
export { skiView as ski } from './ski/view.ts';
export { sortingView as sorting } from './sorting/view.ts';
