// Chooses the game that a step's picture is drawn on.
import { boardOf, decodeLink } from '../../core/game.ts';
import type { Scenario } from '../../generated/types/index.ts';
import type { Lesson, PictureUse } from './lesson.ts';
import type { Drawing } from './pictures/drawing.ts';
import { PICTURES } from './pictures/index.ts';
import type { ChapterProgress } from './progress-format.ts';
import { isDone, played, reopened } from './task.ts';

export interface Illustration {
  drawing: Drawing;
  source: 'own' | 'sample' | 'fixed';
}

function drawn(
  { name }: PictureUse,
  game: Scenario,
  source: Illustration['source'],
): Illustration | undefined {
  const drawing = PICTURES[name]?.(game);
  return drawing && { drawing, source };
}

/**
 * On the picture's own link; or on the reader's game in an earlier step, for which that step's solution
 * stands in if it was skipped or does not suit the picture; or else on the game that is being played.
 */
export function illustration(
  use: PictureUse,
  lesson: Lesson,
  progress?: ChapterProgress,
  current?: Scenario,
): Illustration | undefined {
  if (use.link) return drawn(use, decodeLink(use.link), 'fixed');
  const earlier = lesson.steps.find(({ name }) => name === use.step);
  if (!earlier?.task) return current && drawn(use, current, 'fixed');
  const { task, name } = earlier;
  const won = reopened(task, progress?.steps[name]?.won);
  const own = won && isDone(task, boardOf(won)) ? drawn(use, won, 'own') : undefined;
  return own ?? drawn(use, played(task.link, task.solution), 'sample');
}
