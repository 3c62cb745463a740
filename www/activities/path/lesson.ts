// The path, as scripts/lib/lessons.ts compiles it. `Html` is our own, and may hold `{name}` for a value.
import type { Action } from '../../generated/types/index.ts';
import type { Part } from '../../shell/layouts/chosen.ts';

export type Html = string;

export interface Answer {
  label: Html;
  why: Html;
  isRight: boolean;
}

/** A fact of the board, or a setting, that must lie in a range. True counts as 1. */
export interface Condition {
  fact: string;
  least: number;
  most?: number;
}

export interface Task {
  /** The game at its start. */
  link: string;
  parts: Part[];
  fieldNames: string[];
  text: Html;
  until: Condition[];
  hint: Html;
  /** Does the task, from the start. Empty for a run that is only watched. */
  solution: Action[];
}

export interface PictureUse {
  name: string;
  /** The step whose game it is drawn on. */
  step?: string;
  /** Or a game of its own. */
  link?: string;
}

export interface ProofLine {
  text: Html;
  /** The parts of the picture that it lights up. */
  lights: string[];
}

/** One screen, with at most one of a task, answers and a proof. */
export interface Step {
  /** As in saved progress. */
  name: string;
  title: string;
  text: Html;
  task?: Task;
  picture?: PictureUse;
  answers: Answer[];
  proof: ProofLine[];
  /** Shown once the step is done. */
  after: Html;
}

export interface Lesson {
  /** As in its address and in saved progress. */
  name: string;
  title: string;
  /** The title of the part of the path that begins with it. */
  part?: string;
  steps: Step[];
  summary: Html;
  theorem: Html;
  credit: Html;
}

export interface Term {
  /** Its name, and then its other spellings. */
  forms: string[];
  meaning: Html;
}
