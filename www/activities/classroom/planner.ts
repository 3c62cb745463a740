// The screen on which a lecturer sets up a class game, or takes up an earlier one.
import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { messageOf } from '../../core/errors.ts';
import { decodeLink, gameCards } from '../../core/game.ts';
import { define } from '../../shell/define.ts';
import type { ClassFormat, ClassPlan } from '../../generated/types/index.ts';
import { baseStyles, sheets } from '../../shell/styles/index.ts';
import { contestShow, contestStart, planAround, planSetup } from './core.ts';
import './plan-form.ts';
import type { PlanForm } from './plan-form.ts';
import styles from './planner.css';
import { keepRoom, ownRooms, saveContest, savedContest, savedPlan, savedRemark, savePlan } from './saved.ts';
import { IN_FRAME, isFramed, openRoom, serverDoor } from './server.ts';
import { enterFullScreen, leaveFullScreen } from './stage/full-screen.ts';

const MOST_ROOMS_LISTED = 5;

function firstPlan(formats: ClassFormat[]): ClassPlan {
  try {
    const { plan } = planSetup(savedPlan() as ClassPlan);
    if (formats.includes(plan.format)) return plan;
  } catch {
    // There is no earlier plan that this release reads.
  }
  return planAround(decodeLink(gameCards()[0]?.name ?? '')).plan;
}

/** Where the saved contest stands, if there is one. */
function contestInProgress(): string | undefined {
  try {
    const contest = savedContest();
    const show = contest && contestShow(contest);
    return show && [show.title, ...show.progress].join(' · ');
  } catch {
    return undefined;
  }
}

class Planner extends LitElement {
  static override styles = [baseStyles, sheets(styles)];

  readonly #formats: ClassFormat[] = serverDoor() ? ['present', 'vote', 'race'] : ['present'];
  readonly #initial = firstPlan(this.#formats);
  @state() private plan = this.#initial;
  @state() private failure = '';
  @state() private remark = savedRemark();
  @state() private isOpening = false;

  readonly #onKey = (event: KeyboardEvent): void => {
    const [target] = event.composedPath();
    if (event.key === 'PageDown' && target === document.body && !savedContest()) void this.#start();
  };

  override connectedCallback(): void {
    super.connectedCallback();
    leaveFullScreen();
    addEventListener('keydown', this.#onKey);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('keydown', this.#onKey);
  }

  async #start(): Promise<void> {
    const plan = this.renderRoot.querySelector<PlanForm>('hindsight-plan-form')?.finish();
    if (!plan || this.isOpening) return;
    this.isOpening = true;
    try {
      if (plan.format === 'present') {
        saveContest(contestStart(plan));
        location.hash = 'present/play';
      } else {
        const room = await openRoom(plan, this.renderRoot.querySelector('input')?.value ?? '');
        keepRoom(room);
        location.hash = `present/room/${room.code}`;
      }
      enterFullScreen();
    } catch (error) {
      this.failure = messageOf(error);
    }
    this.isOpening = false;
  }

  #onChange({ detail: plan }: CustomEvent<ClassPlan>): void {
    [this.plan, this.failure, this.remark] = [plan, '', ''];
    savePlan(plan);
  }

  protected override render(): TemplateResult {
    const isLocal = this.plan.format === 'present';
    const password = html`<label
      >Server password <input type="password" autocomplete="current-password"
    /></label>`;
    return html`<div class="top">
        <h1>Play with a class</h1>
        <a class="button quiet" href="#${this.plan.game.problem}">Back to Hindsight</a>
      </div>
      ${this.#earlier()} ${this.remark ? html`<p class="banner" role="alert">${this.remark}</p>` : nothing}
      <hindsight-plan-form
        .initial=${this.#initial}
        .formats=${this.#formats}
        @plan-change=${this.#onChange}
      ></hindsight-plan-form>
      ${this.failure ? html`<p class="banner" role="alert">${this.failure}</p>` : nothing}
      <div class="start">
        ${!isLocal && serverDoor() === 'password' ? password : nothing}
        <button class="primary" @click=${this.#start}>${isLocal ? 'Start' : 'Open a room'}</button>
        <p class="muted">
          ${isLocal ? 'Type the class’s choice, or pick it with a slide clicker. OPT is revealed after each game.' : 'Students join by a QR code, with no account. This browser keeps the room’s secret.'}
        </p>
      </div>
      ${serverDoor() ? nothing : html`<p class="muted aside">${isFramed() ? IN_FRAME : html`For voting and racing from phones, start the class server with <code>npm run class</code>.`}</p>`}`;
  }

  #earlier(): unknown {
    const contest = contestInProgress();
    const rooms = serverDoor() ? ownRooms().slice(0, MOST_ROOMS_LISTED) : [];
    if (!contest && rooms.length === 0) return nothing;
    const day = (time: number): string =>
      new Date(time).toLocaleDateString('en', { month: 'short', day: 'numeric' });
    return html`<nav class="earlier" aria-label="Earlier games">
      <b>Resume</b>
      ${contest ? html`<a class="button" href="#present/play" @click=${enterFullScreen}>${contest}</a>` : nothing}
      ${rooms.map(({ code, opened }) => html`<a class="button" href="#present/room/${code}" @click=${enterFullScreen}>Room ${code}, ${day(opened)}</a>`)}
    </nav>`;
  }
}

define('hindsight-planner', Planner);
