// Markdown to HTML, with `$…$` as native MathML.
import { Marked, type Token, type TokenizerAndRendererExtension } from 'marked';
import temml from 'temml';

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

export const toHtml = (source: string): string => markdown.parse(source, { async: false });
export const toInlineHtml = (source: string): string => markdown.parseInline(source, { async: false });
export const blocksOf = (source: string): Token[] => markdown.lexer(source);
