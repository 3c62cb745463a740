// A building with a shaft and stairs, and beside it each person's way up along a line of time.
import { html, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import type { View } from '../../shell/view.ts';
import type { ElevatorLeg, ElevatorPerson, ElevatorScene } from '../../generated/types/index.ts';
import { explanation, explanationStyles } from '../../shell/explanation.ts';
import styles from './elevator.css';

const SIDES = ['alg', 'opt'];
/** In the units of the drawing. */
const [GROUND, TOP, CAR_X, LOBBY_X, FIRST_STAIR_X, LAST_STAIR_X] = [156, 52, 22, 76, 104, 208];

function figure({ place, height }: ElevatorPerson, index: number): SVGTemplateResult {
  const onStairs = FIRST_STAIR_X + height * (LAST_STAIR_X - FIRST_STAIR_X);
  const x = { lobby: LOBBY_X, secret: LOBBY_X, car: CAR_X, stairs: onStairs }[place];
  const beside = place === 'stairs' && height < 1 ? 0 : 17 * index;
  const legs = place === 'stairs' && height < 1 ? 'M0-14-4 0m4-14 6 4v5' : 'M0-14-3 0m3-14 3 14';
  return svg`<g class="person ${SIDES[index]} ${place}" .style="translate:${x + beside}px ${GROUND + height * (TOP - GROUND)}px">
    <path d="M0-24v10" class="trunk" /><path d=${legs} /><circle cy="-32" r="4.5" />
    <text y="-41">${place === 'secret' ? '?' : ''}</text>
  </g>`;
}

function building({ car, people }: ElevatorScene): TemplateResult {
  return html`<svg class="building" viewBox="0 0 240 160" aria-hidden="true">
    <path class="wall" d="M2 2h236v154H2z" />
    <path class="window" d="M76 68h22v26H76zm32 0h22v26h-22zM76 12h22v26H76zm32 0h22v26h-22z" />
    <path class="stairs" d="M104 156${'v-8h8'.repeat(13)}h30v104z" />
    <path class="shaft" d="M8 2h45v154H8z" />
    <path class="floor" d="M53 ${TOP}h95M1 157h238" />
    <g class="car ${car}" .style="translate:0 ${car === 'here' ? GROUND : car === 'top' ? TOP : 0}px">
      <path class="cable" d="M30.5-45v-120" />
      <path d="M10-45h41v44H10z" />
    </g>
    <text class="unknown ${car}" x="30.5" y="88">?</text>
    ${people.map(figure)}
  </svg>`;
}

function journey({ label, legs }: ElevatorPerson, index: number): TemplateResult {
  const leg = ({ deed, seconds, share }: ElevatorLeg): TemplateResult =>
    html`<span class="segment leg ${deed}" .style="width:${share * 100}%"
      ><b>${seconds}</b><small>${deed}</small></span
    >`;
  return html`<div class="journey ${SIDES[index]}">
    <b>${label}</b>
    <div>${legs.map(leg)}</div>
  </div>`;
}

function lobby(scene: ElevatorScene): TemplateResult {
  const { clock, now, people } = scene;
  const ways = people.map(
    ({ label, legs }) => `${label}: ${legs.map(({ deed, seconds }) => `${deed} ${seconds} s`).join(', ')}.`,
  );
  return html`<div class="commute" role="img" aria-label="${clock}. ${ways.join(' ')}">
    ${building(scene)}
    <div class="timeline" .style="--now:${now * 100}%">
      <p class="clock"><span>${clock}</span></p>
      ${people.map(journey)}
    </div>
  </div>`;
}

export const elevatorView: View<ElevatorScene> = {
  styles: [styles, explanationStyles],
  scene: lobby,
  panel: (scene) => explanation(scene.exhibit),
};
