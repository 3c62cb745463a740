// The iframe form: `#embed/compact/dark/paging?…` is one widget that fills the window.
import { html, nothing } from 'lit';
import type { Screen } from '../shell/screen.ts';
import { define } from '../shell/define.ts';
import { HindsightWidget } from './widget.ts';

const ADDRESS = /^embed\/?((?:(?:compact|light|dark)\/)*)(.*)$/s;

define('hindsight-linked', class extends HindsightWidget {});

export const embedScreen: Screen = {
  route: 'embed',
  title: 'Game',
  menu: 'none',
  bare: true,
  render({ fragment }) {
    const [, path = '', link = ''] = ADDRESS.exec(fragment) ?? [];
    const options = path.split('/');
    const theme = options.find((option) => option === 'light' || option === 'dark');
    // The page behind the widget shows wherever the frame is taller than the game.
    document.documentElement.style.colorScheme = theme ?? '';
    return html`<hindsight-linked
      heading-level="1"
      scenario=${link}
      theme=${theme ?? nothing}
      ?compact=${options.includes('compact')}
      .style=${'margin:0;--hindsight-font-size:1rem;--hindsight-border:transparent'}
    ></hindsight-linked>`;
  },
};
