import type { Lesson } from './lesson.ts';

/** What stands for a chapter's name in the ending's address, and for a step's in a chapter's last screen. */
export const END = 'end';

export const CONTENTS_LINK = '#path';
export const ENDING_LINK = `#path/${END}`;
export const linkTo = ({ name }: Lesson): string => `#path/${name}`;
