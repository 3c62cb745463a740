import { gameScreen } from '../../app/screens.ts';
import type { Screen } from '../../shell/screen.ts';

export const exerciseScreens: Screen[] = [gameScreen('exercise', 'Exercises', 'more')];
