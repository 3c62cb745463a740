import { html } from 'lit';
import type { Screen } from '../../shell/screen.ts';
import './traces.ts';

export const tracesScreens: Screen[] = [
  {
    route: 'traces',
    title: 'Real traces',
    menu: 'more',
    render: () => html`<hindsight-traces></hindsight-traces>`,
  },
];
