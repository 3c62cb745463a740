// All of the app that the first game does not need. It stands later in index.html, with the whole core.
import { challengeScreens } from '../activities/challenge/screens.ts';
import { classroomScreens } from '../activities/classroom/screens.ts';
import '../embed/main.ts';
import { embedScreen } from '../embed/screen.ts';
import { exerciseScreens } from '../activities/exercise/screens.ts';
import { reportPath } from '../activities/hand-in/path.ts';
import { licencesScreen } from '../activities/licences/screens.ts';
import { markingScreen } from '../activities/marking/screens.ts';
import { guideScreen, pathScreen } from '../activities/path/screens.ts';
import { tracesScreens } from '../activities/traces/screens.ts';
import { workshopScreen } from '../activities/workshop/screens.ts';
import type { Screen } from '../shell/screen.ts';
import { gamesScreen } from './games.ts';

export { presentButton } from '../activities/classroom/button.ts';
export { shareButton } from '../activities/share/button.ts';

reportPath();

export const screens: Screen[] = [
  gamesScreen,
  pathScreen,
  ...challengeScreens,
  ...exerciseScreens,
  ...tracesScreens,
  workshopScreen,
  ...classroomScreens,
  markingScreen,
  guideScreen,
  licencesScreen,
  embedScreen,
];
