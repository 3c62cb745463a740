import { html } from 'lit';
import type { Screen } from '../../shell/screen.ts';
import './marking.ts';

export const markingScreen: Screen = {
  route: 'marking',
  title: 'Marking',
  menu: 'more',
  render: () => html`<hindsight-marking></hindsight-marking>`,
};
