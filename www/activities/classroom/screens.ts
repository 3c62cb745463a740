// #present plans a class game; #present/play is Present mode; #present/room/CODE is a room's projector.
import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Screen } from '../../shell/screen.ts';
import './contest.ts';
import './planner.ts';
import './projector.ts';

function render({ fragment }: { fragment: string }): unknown {
  const [, page, code = ''] = fragment.split('/');
  if (page === 'play') return html`<hindsight-contest></hindsight-contest>`;
  if (page === 'room') return keyed(code, html`<hindsight-projector .code=${code}></hindsight-projector>`);
  return html`<hindsight-planner></hindsight-planner>`;
}

export const classroomScreens: Screen[] = [
  { route: 'present', title: 'Present', menu: 'none', bare: true, render },
];
