// What each kind of course notes needs: where a copy goes, and how a snippet is written there.

export interface Destination {
  label: string;
  /** Wraps HTML for its source files. Without it, it takes only the anywidget module. */
  html?(markup: string): string;
  /** Where a copy of hindsight.js goes. With a `setting`, the site loads it and a page needs only the element. */
  script?: { place: string; setting?: { file: string; text: string } };
  /** Where a copy of the HTML file goes, and what stands before its name in an iframe. */
  page?: { place: string; path: string; remark?: string };
  widget?: { files: string[]; steps: string; snippet(options: WidgetOptions): string };
}

export interface WidgetOptions {
  link: string;
  compact?: true;
  theme?: string;
}

const asItIs = (markup: string): string => markup;

function python({ link, compact, theme }: WidgetOptions): string {
  const given = [JSON.stringify(link), compact && 'compact=True', theme && `theme="${theme}"`];
  return `from hindsight_widget import Hindsight\nHindsight(${given.filter(Boolean).join(', ')})`;
}

export const WEB_PAGE: Destination = {
  label: 'A web page, slides or a course site',
  html: asItIs,
  script: { place: 'beside your notes' },
  page: { place: 'beside your notes', path: '' },
};

export const DESTINATIONS: Record<string, Destination> = {
  html: WEB_PAGE,
  mkdocs: {
    label: 'MkDocs',
    html: asItIs,
    script: {
      place: 'in docs/',
      setting: { file: 'mkdocs.yml', text: 'extra_javascript:\n  - hindsight.js' },
    },
    page: {
      place: 'beside your Markdown file',
      path: '../',
      remark: 'In an index.md, or without directory URLs, leave out the “../”.',
    },
  },
  sphinx: {
    label: 'Sphinx',
    html: (markup) => `.. raw:: html\n\n${markup.replace(/^/gm, '   ')}`,
    script: {
      place: 'in _static/',
      setting: { file: 'conf.py', text: 'html_static_path = ["_static"]\nhtml_js_files = ["hindsight.js"]' },
    },
    page: {
      place: 'in _static/',
      path: '_static/',
      remark:
        'conf.py must list that folder in html_static_path. For each folder that the page lies in, put “../” first.',
    },
  },
  mdbook: {
    label: 'mdBook',
    html: asItIs,
    script: {
      place: 'beside book.toml',
      setting: { file: 'book.toml', text: '[output.html]\nadditional-js = ["hindsight.js"]' },
    },
    page: { place: 'beside your chapter', path: '' },
  },
  jupyter: {
    label: 'Jupyter or marimo',
    widget: {
      files: ['hindsight_widget.py', 'hindsight-widget.mjs'],
      steps: 'beside your notebook, and run pip install anywidget.',
      snippet: python,
    },
  },
  myst: {
    label: 'MyST or Jupyter Book 2',
    widget: {
      files: ['hindsight-widget.mjs'],
      steps: 'beside your Markdown file.',
      snippet: (options) => `:::{anywidget} hindsight-widget.mjs\n${JSON.stringify(options)}\n:::`,
    },
  },
};
