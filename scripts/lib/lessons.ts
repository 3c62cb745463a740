// Compiles the guided path's Markdown to HTML with native MathML, so that the page needs no parser.
import { readdirSync } from 'node:fs';
import { Marked, type TokenizerAndRendererExtension, type Tokens } from 'marked';
import temml from 'temml';
import type { Answer, Lesson } from '../../www/activities/path/lesson.ts';
import { readText } from './text.ts';

const FOLDER = 'www/activities/path/lessons';

const math: TokenizerAndRendererExtension = {
  name: 'math',
  level: 'inline',
  start: (source) => source.indexOf('$'),
  tokenizer(source) {
    const [raw, fence, tex] = /^(\$\$?)([^$]+)\1/.exec(source) ?? [];
    return raw ? { type: 'math', raw, tex, displayMode: fence === '$$' } : undefined;
  },
  renderer: ({ tex, displayMode }) => temml.renderToString(tex, { displayMode, throwOnError: true }),
};

const markdown = new Marked({ extensions: [math] });

export function toHtml(source: string): string {
  // Markdown takes a lone custom element for a line of text.
  return markdown.parse(source, { async: false }).replace(/<p>(<hindsight-.*>)<\/p>/g, '$1');
}

function answer({ text, checked }: Tokens.ListItem): Answer {
  const [label = '', why = ''] = text
    .split(' — ')
    .map((part) => markdown.parseInline(part, { async: false }));
  return { label, why, isRight: checked === true };
}

/** A title and a game; a section with a question and its answers; then the sections that they unlock. */
function lesson(file: string): Lesson {
  const [opening = '', prediction = '', ...sections] = readText(`${FOLDER}/${file}`).split(/^(?=## )/m);
  const [, title = '', game = ''] = /^# (.+)\n([^]*)/.exec(opening) ?? [];
  const [heading, question, list] = markdown.lexer(prediction).filter(({ type }) => type !== 'space');
  const answers = list?.type === 'list' ? (list as Tokens.List).items.map(answer) : [];
  if (!title || answers.filter(({ isRight }) => isRight).length !== 1) {
    throw new Error(`${file} needs a title, and a second section with a question and one ticked answer.`);
  }
  return {
    name: file.replace(/^\d+-|\.md$/g, ''),
    title,
    game: toHtml(game),
    heading: toHtml(heading?.raw ?? ''),
    question: toHtml(question?.raw ?? ''),
    answers,
    sections: sections.map(toHtml),
  };
}

export function lessons(): Lesson[] {
  return readdirSync(FOLDER)
    .filter((file) => /^\d+-.*\.md$/.test(file))
    .sort()
    .map(lesson);
}
