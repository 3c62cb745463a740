// hindsight-widget.mjs: any game by its link, for hosts of anywidget modules such as Jupyter, marimo and MyST.
import { challengeView } from '../activities/challenge/view.ts';
import { quizView } from '../activities/exercise/quiz.ts';
import { encodeLink, gameCards } from '../core/game.ts';
import { loadCore } from '../core/load.ts';
import '../problems/index.ts';
import type { Change } from '../shell/game.ts';
import { registerViews } from '../shell/view.ts';
import './linked.ts';

interface Model {
  get(name: string): unknown;
  set(name: string, value: unknown): void;
  save_changes(): void;
  on(event: string, listener: () => void): void;
  off(event: string, listener: () => void): void;
}

const CHANGES = ['change:link', 'change:compact', 'change:theme'];

registerViews({ challenge: challengeView, quiz: quizView });

async function render({ model, el }: { model: Model; el: HTMLElement }): Promise<() => void> {
  // If the core cannot start, the widget says so.
  const hasCore = await loadCore().then(
    () => true,
    () => false,
  );
  const widget = document.createElement('hindsight-linked');
  let shown: string | undefined;

  const show = (): void => {
    const link = String(model.get('link') || (hasCore && gameCards()[0]?.name));
    if (link !== shown) widget.setAttribute('scenario', (shown = link));
    widget.toggleAttribute('compact', Boolean(model.get('compact')));
    widget.setAttribute('theme', String(model.get('theme') || 'auto'));
  };
  const tell = (event: Event): void => {
    const { scenario, board } = (event as CustomEvent<Change>).detail;
    const { alg, opt, ratio } = board.score;
    try {
      model.set('link', (shown = encodeLink(scenario)));
      model.set('score', { alg: alg.value, opt: opt.value, ratio });
      model.save_changes();
    } catch {
      // A static site has no kernel to tell.
    }
  };

  show();
  for (const change of CHANGES) model.on(change, show);
  for (const name of ['hindsight-ready', 'hindsight-change']) widget.addEventListener(name, tell);
  el.append(widget);
  return () => {
    widget.remove();
    try {
      for (const change of CHANGES) model.off(change, show);
    } catch {
      // MyST's model cannot forget a listener.
    }
  };
}

export default { render };
