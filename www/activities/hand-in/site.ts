// The course site around this page, which keeps a student's score and state.
import { isScormPackage, scormSite } from './scorm.ts';
import { spliceSite } from './splice.ts';

export interface Report {
  /** From 0 to 1. */
  score: number;
  isComplete: boolean;
  /** The state to keep, and then shorter forms of it for a site with little room. */
  states: [object, ...object[]];
}

export interface CourseSite {
  /** Gives a sentence for the student if something was not kept. */
  save(report: Report): string | undefined;
  /** Drops a report that has not left yet. */
  withdraw(): void;
}

/** Called once a site has answered: with the state that it kept, or with undefined if there is none. */
export type Restore = (saved: unknown) => void;

export function courseSite(restore: Restore): CourseSite | undefined {
  // Sites keep the state as JSON, and some hand it back as that text.
  const parsed: Restore = (saved) => {
    let state = saved;
    try {
      while (typeof state === 'string') state = JSON.parse(state);
    } catch {
      state = undefined;
    }
    restore(typeof state === 'object' && state !== null && 'version' in state ? state : undefined);
  };
  if (isScormPackage()) return scormSite(parsed);
  return parent === window ? undefined : spliceSite(parsed);
}
