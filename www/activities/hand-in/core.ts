// The core's functions for work that is handed in, with their generated types.
import * as wasm from '../../generated/core.js';
import type { CourseProgress, CourseRecord, Scenario } from '../../generated/types/index.ts';

export const finishedScore: (game: Scenario, isSolved?: boolean) => string | undefined = wasm.finishedScore;

/** `isSolved` is the verdict on the game's code, if it has any. */
export function courseProgress(
  link: string,
  record?: CourseRecord,
  game?: Scenario,
  isSolved?: boolean,
): CourseProgress {
  return wasm.courseProgress(link, record, game, isSolved);
}

export function courseRestore(link: string, saved: unknown, record?: CourseRecord): CourseRecord {
  return wasm.courseRestore(link, saved, record);
}

/** Whether a link is to work that has a score. A set of challenges always is, so that its faults are told as a set's. */
export function setsTasks(link: string): boolean {
  try {
    return link.startsWith('challenges') || Boolean(courseProgress(link));
  } catch {
    return false;
  }
}
