// Every picture, by the name that a chapter draws it with.
import * as breaking from './breaking.ts';
import * as catAndMouse from './cat-and-mouse.ts';
import type { Picture } from './drawing.ts';
import * as elevator from './elevator.ts';
import * as exchange from './exchange.ts';
import * as help from './help.ts';
import * as inPractice from './in-practice.ts';
import * as listUpdate from './list-update.ts';
import * as lowerBound from './lower-bound.ts';
import * as matching from './matching.ts';
import * as paging from './paging.ts';
import * as phases from './phases.ts';
import * as randomMarking from './random-marking.ts';
import * as scheduling from './scheduling.ts';
import * as servers from './servers.ts';
import * as ski from './ski.ts';

export const PICTURES: Record<string, Picture> = {
  ...ski,
  ...elevator,
  ...paging,
  ...exchange,
  ...breaking,
  ...phases,
  ...lowerBound,
  ...catAndMouse,
  ...randomMarking,
  ...help,
  ...inPractice,
  ...listUpdate,
  ...servers,
  ...scheduling,
  ...matching,
};
