import { html } from 'lit';
import type { Screen } from '../../shell/screen.ts';
import './workshop.ts';

export const workshopScreen: Screen = {
  route: 'code',
  title: 'Your own policy',
  menu: 'more',
  render: ({ fragment, remember }) =>
    html`<hindsight-workshop .remember=${remember} .address=${{ link: fragment }}></hindsight-workshop>`,
};
