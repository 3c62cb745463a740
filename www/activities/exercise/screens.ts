import { html } from 'lit';
import { gameScreen, type Screen } from '../../shell/screen.ts';
import { registerViews } from '../../shell/view.ts';
import '../hand-in/link.ts';
import { quizView } from './quiz.ts';

registerViews({ quiz: quizView });

const game = gameScreen('exercise', 'Exercises', 'more');

export const exerciseScreens: Screen[] = [
  {
    ...game,
    render: (context) =>
      html`${game.render(context)}<hindsight-hand-in .scenario=${context.scenario}></hindsight-hand-in>`,
  },
];
