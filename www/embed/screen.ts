// The iframe form: `#embed/compact/dark/paging?…` is one widget that fills the window.
import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { setsTasks } from '../activities/hand-in/core.ts';
import { isOfCode, type Screen } from '../shell/screen.ts';
import { WIDGET_STYLE } from './coursework.ts';
import './frame-size.ts';
import './linked.ts';

const ADDRESS = /^embed\/?((?:(?:compact|light|dark)\/)*)(.*)$/s;

export const embedScreen: Screen = {
  route: 'embed',
  title: 'Game',
  menu: 'none',
  bare: true,
  render({ fragment }) {
    const [, path = '', link = ''] = ADDRESS.exec(fragment) ?? [];
    const options = path.split('/');
    const [theme, compact] = [
      options.find((option) => option === 'light' || option === 'dark'),
      options.includes('compact'),
    ];
    // The page behind the widget shows wherever the frame is taller than the game.
    document.documentElement.style.colorScheme = theme ?? '';
    if (setsTasks(link))
      return keyed(
        link,
        html`<hindsight-coursework .link=${link} .theme=${theme} .compact=${compact}></hindsight-coursework>`,
      );
    if (isOfCode(link))
      return keyed(link, html`<hindsight-workshop framed .address=${{ link }}></hindsight-workshop>`);
    return html`<hindsight-linked
      heading-level="1"
      scenario=${link}
      theme=${theme ?? nothing}
      ?compact=${compact}
      .style=${WIDGET_STYLE}
    ></hindsight-linked>`;
  },
};
