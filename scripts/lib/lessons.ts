// Compiles the guided path's Markdown to typed steps, so that the page needs no parser.
import { readdirSync } from 'node:fs';
import type { Token, Tokens } from 'marked';
import type {
  Answer,
  Condition,
  Html,
  Lesson,
  ProofLine,
  Step,
  Task,
} from '../../www/activities/path/lesson.ts';
import type { Action } from '../../www/generated/types/index.ts';
import { glossary, withTerms } from './glossary.ts';
import { blocksOf, toHtml, toInlineHtml } from './markdown.ts';
import { readText } from './text.ts';

const FOLDER = 'www/activities/path/lessons';

type Fence = Partial<Record<string, string>>;
type Explain = (html: Html) => Html;

const listed = (text = ''): string[] => text.split(/\s+/).filter(Boolean);

/** `rent*9 buy` is ten moves, and `k=4` changes a setting. */
export function actionsOf(text = ''): Action[] {
  return listed(text).flatMap((word): Action[] => {
    const [name = '', value] = word.split('=');
    if (value !== undefined) return [{ set: [name, value] }];
    const [move = '', times = 1] = word.split('*');
    return Array.from({ length: Number(times) }, () => ({ move }));
  });
}

function condition(text: string): Condition {
  const [, fact, sign, amount] = /^(\w+)(?: ([<>]=) ([\d.]+))?$/.exec(text.trim()) ?? [];
  if (!fact) throw new Error(`“${text}” is no condition.`);
  return sign === '<=' ? { fact, least: 0, most: Number(amount) } : { fact, least: Number(amount ?? 1) };
}

/** The `key: value` lines of the fenced block in this language. */
function fence(blocks: Token[], language: string): Fence | undefined {
  const block = blocks.find(
    (token): token is Tokens.Code => token.type === 'code' && token.lang === language,
  );
  return block && Object.fromEntries(block.text.split('\n').map((line) => line.split(/: (.*)/, 2)));
}

function task(
  { link, parts, settings, task: text, until, hint = '', solution }: Fence,
  explain: Explain,
): Task {
  if (!link || !text || !until) throw new Error('A game needs a link, a task and an until.');
  return {
    link,
    parts: listed(parts) as Task['parts'],
    fieldNames: listed(settings),
    text: toInlineHtml(text),
    until: until.split(',').map(condition),
    hint: explain(toInlineHtml(hint)),
    solution: actionsOf(solution),
  };
}

function answer({ text, checked }: Tokens.ListItem, explain: Explain): Answer {
  const [label, why] = text.split(/\s—\s/).map(toInlineHtml);
  if (!label || !why) throw new Error(`The answer “${text}” needs a reason after a dash.`);
  return { label, why: explain(why), isRight: checked === true };
}

function proofLine({ text }: Tokens.ListItem, explain: Explain): ProofLine {
  const [, lights, rest] = /^\(([\w -]+)\) ([^]+)/.exec(text) ?? [];
  if (!rest) throw new Error(`The line “${text}” must start with what it lights up, in brackets.`);
  return { lights: listed(lights), text: explain(toInlineHtml(rest)) };
}

function textsOf(blocks: Token[], type: 'paragraph' | 'blockquote'): string[] {
  return blocks.filter((token) => token.type === type).map((token) => (token as Tokens.Paragraph).text);
}

function step(source: string, explain: Explain): Step {
  const [, name, title, body = ''] = /^([\w-]+): (.+)\n([^]*)/.exec(source) ?? [];
  if (!name || !title) throw new Error('A step starts with “## name: Title”.');
  const blocks = blocksOf(body);
  const items = (ordered: boolean): Tokens.ListItem[] =>
    blocks.flatMap((token) => (token.type === 'list' && token.ordered === ordered ? token.items : []));
  const [game, picture] = [fence(blocks, 'game'), fence(blocks, 'picture')];
  const answers = items(false).map((item) => answer(item, explain));
  const proof = items(true).map((item) => proofLine(item, explain));
  if ([game, answers[0], proof[0]].filter(Boolean).length !== 1)
    throw new Error(`The step “${name}” needs one of a game, answers and a proof.`);
  if (answers.length > 0 && answers.filter(({ isRight }) => isRight).length !== 1)
    throw new Error(`The step “${name}” needs one ticked answer.`);
  return {
    name,
    title,
    text: explain(toHtml(textsOf(blocks, 'paragraph').join('\n\n'))),
    task: game && task(game, explain),
    picture: picture && { name: picture.draw ?? '', step: picture.on, link: picture.link },
    answers,
    proof,
    after: explain(toHtml(textsOf(blocks, 'blockquote').join('\n\n'))),
  };
}

/** A title, perhaps a quoted part, the steps, and a last section with a summary, a quoted theorem and a credit. */
export function lesson(name: string, source: string): Lesson {
  const terms = glossary();
  const explain: Explain = (html) => withTerms(html, terms);
  const [opening = '', ...sections] = source.split(/^## /m);
  const title = /^# (.+)/.exec(opening)?.[1];
  const closing = blocksOf(sections.pop()?.replace(/.*/, '') ?? '');
  const [[summary, credit], [theorem]] = [textsOf(closing, 'paragraph'), textsOf(closing, 'blockquote')];
  if (!title || !summary || !theorem || !credit)
    throw new Error('A chapter needs a title, and at its end a summary, a theorem and a credit.');
  return {
    name,
    title,
    part: /^> (.+)/m.exec(opening)?.[1],
    steps: sections.map((section) => step(section, explain)),
    summary: explain(toInlineHtml(summary)),
    theorem: explain(toHtml(theorem)),
    credit: toInlineHtml(credit),
  };
}

/** Each chapter's name and Markdown, in order. */
export function lessonSources(): [name: string, source: string][] {
  return readdirSync(FOLDER)
    .filter((file) => /^\d+-.*\.md$/.test(file))
    .sort()
    .map((file) => [file.replace(/^\d+-|\.md$/g, ''), readText(`${FOLDER}/${file}`)]);
}

export function lessons(): Lesson[] {
  return lessonSources().map(([name, source]) => {
    try {
      return lesson(name, source);
    } catch (cause) {
      throw new Error(`In the chapter “${name}”: ${(cause as Error).message}`, { cause });
    }
  });
}
