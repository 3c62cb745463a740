// A ruler on which a job is cut to length, and under it each side's machines on the same time axis.
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type {
  SchedulingBlock,
  SchedulingProof,
  SchedulingScene,
  SchedulingSide,
} from '../../generated/types/index.ts';
import { explanation } from '../../shell/explanation.ts';
import { liveClass, nearest, percent, playIfOffered, pointerShare, rounded } from '../../shell/pointing.ts';
import { bothSides, proofPicture, sideStyles } from '../../shell/sides.ts';
import { hueStyle } from '../../shell/tile.ts';
import type { Context, View } from '../../shell/view.ts';
import styles from './scheduling.css';

interface Placed extends SchedulingBlock {
  machine: number;
  start: number;
}

/** In order of arrival, since an element that is moved in the document forgets to slide. */
function placed({ machines }: SchedulingSide): Placed[] {
  const onMachine = (blocks: SchedulingBlock[], machine: number): Placed[] => {
    let end = 0;
    return blocks.map((block) => ({ ...block, machine, start: (end += block.length) - block.length }));
  };
  return machines.flatMap(onMachine).toSorted((a, b) => (a.job ?? -1) - (b.job ?? -1));
}

/** `marked` is the job that stands out. If it `drops`, it comes from the ruler. */
function yard(
  side: SchedulingSide,
  span: number,
  marked: number | null,
  drops: boolean,
  extra: unknown = nothing,
): TemplateResult {
  const block = ({ job, machine, start, length, name }: Placed): TemplateResult =>
    html`<span
      class="segment job ${job === null ? 'several' : job === marked ? 'marked' : ''}"
      .style="${hueStyle(name)};--row:${machine};left:${percent(start / span)};width:${percent(length / span)}"
      data-from=${drops && job === marked ? 'ruler' : nothing}
      ><b>${name}</b></span
    >`;
  return html`<div class="yard" .style="--rows:${side.machines.length}">
    ${side.machines.map((_, machine) => html`<span class="machine"><small>${machine + 1}</small></span>`)}
    ${repeat(placed(side), ({ job, machine }) => job ?? -1 - machine, block)}
    ${side.end > 0 ? html`<span class="finish" .style="left:${percent(side.end / span)}"><b>${side.endText}</b></span>` : nothing}${extra}
  </div>`;
}

function machines(scene: SchedulingScene, context: Context): TemplateResult {
  const { span, grain, latest, isAsking } = scene;
  const { choices, entry } = context.board;
  const takesJob = choices.length > 0 && !isAsking;
  const lengthAt = (event: MouseEvent): string | undefined => {
    const length = Math.max(grain, rounded(pointerShare(event)[0] * span + grain * 0.4, grain));
    return entry ? String(length) : nearest(choices, ({ value }) => Math.abs(Number(value) - length))?.value;
  };
  const preview = (event: PointerEvent): void => {
    const [ruler, length] = [event.currentTarget as HTMLElement, lengthAt(event)];
    ruler.dataset.length = length;
    ruler.style.setProperty('--cut', percent(Math.min(1, Number(length) / span)));
  };
  const drop = (event: MouseEvent): void => {
    const move = takesJob && lengthAt(event);
    if (move) context.act({ move });
  };
  const assign = (event: MouseEvent): void => {
    const rows = scene.alg.machines.length;
    if (isAsking)
      playIfOffered(context, String(Math.min(rows, Math.floor(pointerShare(event)[1] * rows) + 1)));
  };
  const ticks = Array.from({ length: Math.floor(span / grain + 1e-9) }, (_, index) =>
    rounded((index + 1) * grain, grain),
  );
  const stride = Math.ceil((ticks.length * String(ticks.at(-1)).length) / 20);
  const draw = (side: SchedulingSide, name: string): TemplateResult =>
    html`<div @click=${name === 'alg' ? assign : nothing}>
      ${yard(side, span, latest?.job ?? null, !isAsking)}
    </div>`;
  const told = [scene.alg, scene.opt].flatMap((side) =>
    side
      ? [
          `${side.label}: ${side.machines.map((blocks) => blocks.map(({ name }) => name).join(' + ') || 'idle').join('; ')}.`,
        ]
      : [],
  );
  return html`<div
    class="machines ${liveClass(context)} ${isAsking ? 'asking' : ''}"
    role="img"
    aria-label=${told.join(' ')}
  >
    <div>
      <small class="muted">${takesJob ? 'Or click a length' : isAsking ? 'Next job' : 'Time'}</small>
      <div class="ruler ${takesJob ? 'cuts' : ''}" @pointermove=${preview} @click=${drop}>
        ${ticks.map((tick, index) => html`<small .style="left:${percent(tick / span)}">${(index + 1) % stride === 0 ? tick : ''}</small>`)}
        <span
          class="segment job ${isAsking ? 'marked' : 'gone'}"
          data-spot="ruler"
          .style="${hueStyle(latest?.name ?? '')};width:${percent((latest?.length ?? 0) / span)}"
          ><b>${latest?.name}</b></span
        >
      </div>
    </div>
    ${bothSides(scene, draw)}
  </div>`;
}

function lowerBounds([side, { job, mean, longest }]: [SchedulingSide, SchedulingProof]): TemplateResult {
  const line = (at: number, name: string, place: string): TemplateResult =>
    html`<span class="floor ${place}" .style="left:${percent(at / side.end)}"><small>${name}</small></span>`;
  return proofPicture(
    `Greedy ends at ${side.endText}.`,
    html`<div class="machines floors side-alg">
      ${yard(side, side.end, job, false, [line(mean, 'mean load', 'above'), line(longest, 'longest job', 'under')])}
    </div>`,
    'OPT cannot end before either dashed line. The outlined job ends last.',
  );
}

export const schedulingView: View<SchedulingScene> = {
  styles: [...sideStyles, styles],
  needsMoveList: true,
  scene: machines,
  panel: ({ exhibit, proof }) => explanation(exhibit, { picture: proof && lowerBounds(proof) }),
};
