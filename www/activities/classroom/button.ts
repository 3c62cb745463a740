// The header's way into Present mode.
import { html, type TemplateResult } from 'lit';
import type { Scenario } from '../../generated/types/index.ts';
import { planAround } from './core.ts';
import { savedPlan, savePlan } from './saved.ts';

/** The game on screen becomes the class's. The teams and rules of last time stay. */
export function presentButton(scenario: Scenario | undefined): TemplateResult {
  const bringGame = (): void => {
    if (!scenario) return;
    const [plan, last] = [planAround(scenario), savedPlan()];
    const options = { ...last?.options };
    if (last?.game?.problem !== plan.game.problem) delete options.turns;
    savePlan({ ...plan, options });
  };
  return html`<a class="button quiet" href="#present" @click=${bringGame}>Present</a>`;
}
