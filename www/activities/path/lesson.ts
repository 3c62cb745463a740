// A chapter, as scripts/lib/lessons.ts compiles it. All text but `name` and `title` is our own HTML.

export interface Answer {
  label: string;
  why: string;
  isRight: boolean;
}

export interface Lesson {
  /** As in its address and in saved progress. */
  name: string;
  title: string;
  game: string;
  heading: string;
  question: string;
  answers: Answer[];
  /** What a prediction unlocks: the reveal, the theorem, its proof and the credit. */
  sections: string[];
}
