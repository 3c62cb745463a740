import { gameScreen, type Screen } from '../../shell/screen.ts';
import { registerViews } from '../../shell/view.ts';
import { quizView } from './quiz.ts';

registerViews({ quiz: quizView });

export const exerciseScreens: Screen[] = [gameScreen('exercise', 'Exercises', 'more')];
