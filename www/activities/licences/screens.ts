// THIRD-PARTY.txt, which the page carries so that a single file has it too.
import { html } from 'lit';
import type { Screen } from '../../shell/screen.ts';

const notices = (): string => JSON.parse(document.getElementById('third-party')?.textContent ?? '""');

export const licencesScreen: Screen = {
  route: 'licences',
  title: 'Third-party licences',
  menu: 'more',
  render: () =>
    html`<h1>Third-party licences</h1>
      <pre .style=${'white-space:pre-wrap;overflow-wrap:anywhere;font-size:0.85em'}>${notices()}</pre>`,
};
