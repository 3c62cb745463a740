// The views that only the app has. hindsight.js is built with no-app-views.ts in this file's place.
import { challengeView } from '../activities/challenge/view.ts';
import { exerciseView } from '../activities/exercise/view.ts';

export const APP_VIEWS = { challenge: challengeView, exercise: exerciseView };
