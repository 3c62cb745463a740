// What the reader has done on the path, kept in the browser.
import { lessons } from 'hindsight:lessons';
import { readStored, writeStored } from '../../shell/storage.ts';
import type { Lesson, Step } from './lesson.ts';
import {
  type ChapterProgress,
  type Progress,
  readProgress,
  type StepProgress,
  VERSION,
} from './progress-format.ts';

const KEY = 'hindsight.path';
const NONE: Progress = { version: VERSION, chapters: {} };

const listeners = new Set<() => void>();
/** Progress that could not be stored. */
let thisVisit: Progress | undefined;

/** All of it, as one JSON value. */
export function progress(): Progress {
  return thisVisit ?? readProgress(readStored(KEY)) ?? NONE;
}

/** False if the last change will be forgotten when the page closes. */
export function isSaved(): boolean {
  return thisVisit === undefined;
}

/** Calls the listener after every change, until the function that it returns is called. */
export function onProgress(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function save(all: Progress): void {
  // What a newer release has stored is left for that release.
  const isNewer = Number(Object(readStored(KEY)).version) > VERSION;
  thisVisit = !isNewer && writeStored(KEY, all) ? undefined : all;
  listeners.forEach((listener) => listener());
}

/** Replaces all progress with a value that `progress()` gave, in this release or an earlier one. False if it is none. */
export function restoreProgress(value: unknown): boolean {
  const restored = readProgress(value);
  if (restored) save(restored);
  return restored !== undefined;
}

export function forgetProgress(): void {
  save(NONE);
}

export function chapterProgress({ name }: Lesson): ChapterProgress | undefined {
  return progress().chapters[name];
}

export function stepProgress(lesson: Lesson, { name }: Step): StepProgress {
  return chapterProgress(lesson)?.steps[name] ?? {};
}

export function isSolved(lesson: Lesson): boolean {
  return chapterProgress(lesson)?.isSolved === true;
}

export function chapterCounts(): { solved: number; total: number } {
  return { solved: lessons.filter(isSolved).length, total: lessons.length };
}

export function saveChapter(lesson: Lesson, change: Partial<ChapterProgress>): void {
  const { chapters } = progress();
  const chapter = { steps: {}, ...chapters[lesson.name], ...change };
  save({ version: VERSION, chapters: { ...chapters, [lesson.name]: chapter } });
}

/** The chapter is solved once all of its steps are done, and stays so. */
export function saveStep(lesson: Lesson, step: Step, change: StepProgress): void {
  const steps = {
    ...chapterProgress(lesson)?.steps,
    [step.name]: { ...stepProgress(lesson, step), ...change },
  };
  const isComplete = lesson.steps.every(({ name }) => steps[name]?.isDone);
  saveChapter(lesson, isComplete ? { steps, isSolved: true } : { steps });
}
