// Saved progress as a value: its shape, and how any stored value is read into that shape.

export const VERSION = 2;

export interface StepProgress {
  isDone?: boolean;
  /** The answers tried, by position, in order. */
  tried?: number[];
  /** The line of the proof on show, from 0. */
  line?: number;
  /** The link of the game as it stands. */
  game?: string;
  /** The link of the game that last did the task. Proofs are drawn on it. */
  won?: string;
}

export interface ChapterProgress {
  isSolved?: boolean;
  /** The name of the step on show. */
  at?: string;
  steps: Record<string, StepProgress>;
  /** The position of the answer to the chapter's one question in version 1. */
  firstAnswer?: number;
}

export interface Progress {
  version: typeof VERSION;
  chapters: Record<string, ChapterProgress>;
}

const RIGHT_IN_VERSION_1: Record<string, number> = {
  'rent-or-buy': 1,
  ratio: 2,
  'no-better': 1,
  coins: 0,
  elevator: 1,
  paging: 2,
  breaking: 2,
  phases: 1,
  'lower-bound': 2,
  'cat-and-mouse': 1,
  'random-marking': 1,
  help: 1,
  'in-practice': 0,
};

const isPosition = (value: unknown): value is number => Number.isInteger(value) && Number(value) >= 0;
const positionIn = (value: unknown): number | undefined => (isPosition(value) ? value : undefined);
const textIn = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

function eachOf<T>(record: unknown, read: (value: unknown, name: string) => T): Record<string, T> {
  const entries = typeof record === 'object' ? Object.entries(record ?? {}) : [];
  return Object.fromEntries(entries.map(([name, value]) => [name, read(value, name)]));
}

function readStep(value: unknown): StepProgress {
  const { isDone, tried, line, game, won } = Object(value);
  return {
    isDone: isDone === true || undefined,
    tried: Array.isArray(tried) ? tried.filter(isPosition) : undefined,
    line: positionIn(line),
    game: textIn(game),
    won: textIn(won),
  };
}

function readChapter(value: unknown): ChapterProgress {
  const { isSolved, at, steps, firstAnswer } = Object(value);
  return {
    isSolved: isSolved === true || undefined,
    at: textIn(at),
    steps: eachOf(steps, readStep),
    firstAnswer: positionIn(firstAnswer),
  };
}

/** A right answer solved the chapter. A wrong one leaves it begun. */
function migrateChapter(answer: unknown, name: string): ChapterProgress {
  return readChapter({
    isSolved: isPosition(answer) && answer === RIGHT_IN_VERSION_1[name],
    firstAnswer: answer,
  });
}

/** In version 1, the chapter on random marking also taught Yao's principle. */
function migrateChapters(answers: unknown): Progress['chapters'] {
  const chapters = eachOf(answers, migrateChapter);
  return chapters['random-marking']?.isSolved
    ? { ...chapters, yao: readChapter({ isSolved: true }) }
    : chapters;
}

/** Undefined unless it is progress of this version or an earlier one. Damaged parts are left out. */
export function readProgress(value: unknown): Progress | undefined {
  const { version, answers, chapters } = Object(value);
  if (version === 1) return { version: VERSION, chapters: migrateChapters(answers) };
  return version === VERSION ? { version, chapters: eachOf(chapters, readChapter) } : undefined;
}
