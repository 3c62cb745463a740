// Which answer the reader gave in each chapter.
import { readStored, writeStored } from '../../shell/storage.ts';

const KEY = 'hindsight.path';
const VERSION = 1;

/** Answers are stored by position, so a chapter's answers keep their order. */
type Answers = Record<string, number>;

let answersThisVisit: Answers = {};

function stored(): { version?: unknown; answers?: unknown } {
  return Object(readStored(KEY));
}

export function answers(): Answers {
  const { version, answers: saved } = stored();
  const entries = version === VERSION ? Object.entries(Object(saved)) : [];
  return {
    ...Object.fromEntries(entries.filter(([, answer]) => Number.isInteger(answer))),
    ...answersThisVisit,
  } as Answers;
}

/** False if it will be forgotten when the page closes. */
function save(all: Answers): boolean {
  // What a newer release has stored is left for that release.
  const isSaved =
    !(Number(stored().version) > VERSION) && writeStored(KEY, { version: VERSION, answers: all });
  answersThisVisit = isSaved ? {} : all;
  return isSaved;
}

export function saveAnswer(chapter: string, answer: number): boolean {
  return save({ ...answers(), [chapter]: answer });
}

export function forgetAnswers(): void {
  save({});
}
