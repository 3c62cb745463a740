// The guided path's terms of art, and the buttons that explain them in its prose.
import type { Html, Term } from '../../www/activities/path/lesson.ts';
import { toInlineHtml } from './markdown.ts';
import { readText } from './text.ts';

const FILE = 'www/activities/path/lessons/glossary.md';

/** Formulas, links and values to fill in hold no terms; nor does the inside of a tag. */
const NOT_PROSE = /(<math.*?<\/math>|<a .*?<\/a>|<[^>]+>|\{\w+\})/s;

export function glossary(): Term[] {
  return [...readText(FILE).matchAll(/^- (.+?) — (.+)$/gm)].map(([, forms = '', meaning = '']) => ({
    forms: forms.split(', '),
    meaning: toInlineHtml(meaning),
  }));
}

/** Makes a button of the first use of each term. */
export function withTerms(html: Html, terms: Term[]): Html {
  const names = new Map(terms.flatMap(({ forms }) => forms.map((form) => [form.toLowerCase(), forms[0]])));
  const longestFirst = [...names.keys()].sort((a, b) => b.length - a.length);
  const anyForm = new RegExp(`\\b(?:${longestFirst.join('|').replaceAll(' ', '\\s')})\\b`, 'gi');
  const seen = new Set<string | undefined>();
  const button = (word: string): string => {
    const name = names.get(word.toLowerCase().replace(/\s/g, ' '));
    if (seen.has(name)) return word;
    seen.add(name);
    return `<button class="term" data-term="${name}">${word}</button>`;
  };
  return html
    .split(NOT_PROSE)
    .map((piece, index) => (index % 2 === 0 ? piece.replace(anyForm, button) : piece))
    .join('');
}
