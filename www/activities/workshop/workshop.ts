// "Your own policy": an editor, and beside it what the machine makes of the code.
import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { messageOf } from '../../core/errors.ts';
import { decodeLink, encodeLink } from '../../core/game.ts';
import { codeBrief } from '../../generated/core.js';
import type { CodeBrief, Scenario } from '../../generated/types/index.ts';
import { define } from '../../shell/define.ts';
import fieldStyles from '../../shell/fields.css';
import { type Editor, fieldList } from '../../shell/fields.ts';
import { type Change, HindsightGame } from '../../shell/game.ts';
import { popup } from '../../shell/popup.ts';
import { isOfCode, type ScreenContext } from '../../shell/screen.ts';
import type { Draft } from '../../shell/session.ts';
import witnessStyles from '../../shell/solver/witness.css';
import { baseStyles, sheets } from '../../shell/styles/index.ts';
import { sampleSource } from '../traces/sample.ts';
import { TraceSession } from '../traces/trace-session.ts';
import { Desk } from './desk.ts';
import editorStyles from './editor.css';
import { Examination } from './examination.ts';
import findingStyles from './findings.css';
import { findings } from './findings.ts';
import { SandboxReferee, startSandbox } from './sandboxed.ts';
import styles from './workshop.css';

/** The detail of a `hindsight-verdict` event. */
export interface Judged {
  scenario: Scenario;
  isSolved: boolean;
  /** False if the code ran because the screen opened. */
  wasAsked: boolean;
}

const TABS = { results: 'Results', game: 'Play against it', traces: 'Real traces' };
type Tab = keyof typeof TABS;

const BLANK = 'paging?policy=code';

const withSettings = (scenario: Scenario, settings: Record<string, string>): Scenario => ({
  ...scenario,
  settings: { ...scenario.settings, ...settings },
});

/** So that a visit to another screen loses no game. */
let lastLink = BLANK;

class Workshop extends LitElement {
  static override styles = [baseStyles, sheets(fieldStyles, witnessStyles, styles, editorStyles, findingStyles)];

  /** A new object opens its link. */
  @property({ attribute: false }) address = { link: '' };
  @property({ attribute: false }) remember?: ScreenContext['remember'];
  /** Whether it fills a frame, in which the assignment cannot be changed. */
  @property({ type: Boolean, reflect: true }) framed = false;

  @state() private tab: Tab = 'results';
  @state() private failure = '';
  @state() private examination?: Examination;

  /** The game and the assignment. Its code is the editor's. */
  #scenario = decodeLink(BLANK);
  #brief: CodeBrief = codeBrief(this.#scenario);
  #written = '';
  /** The last code that got through the first inputs. The game and the traces have it. */
  #working?: string;
  readonly #refused = new Map<string, Draft>();
  readonly #desk = new Desk({ onEdit: () => this.#noteChange(), onRun: () => this.#run(true) });
  readonly #referee = new SandboxReferee();
  readonly #traces = new TraceSession();
  readonly #game = Object.assign(new HindsightGame(), { referee: this.#referee, folded: true });

  constructor() {
    super();
    this.#game.addEventListener('hindsight-change', (event) => this.#onGame(event as CustomEvent<Change>));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.examination?.stop();
    this.#referee.stop();
    this.#traces.close();
  }

  protected override willUpdate(changes: PropertyValues): void {
    if (changes.has('address') && this.address.link !== this.#written) this.#follow(this.address.link);
    if (this.tab === 'traces' && this.#working !== undefined && this.#working !== this.#traces.own?.code) {
      this.#traces.own = { code: this.#working, startWorker: startSandbox };
      void this.#traces.read(this.#traces.open?.source ?? sampleSource());
    }
  }

  protected override firstUpdated(): void {
    this.#desk.editor.attach(this.renderRoot as ShadowRoot);
  }

  #follow(link: string): void {
    this.failure = '';
    try {
      this.#open(decodeLink(isOfCode(link) ? link : lastLink));
    } catch (error) {
      this.#open(decodeLink(BLANK));
      this.failure = `${messageOf(error)} What is below is not what was linked.`;
    }
    const { moves, settings } = this.#scenario;
    this.tab = moves.length > 0 || settings.mode ? 'game' : 'results';
  }

  #open(scenario: Scenario): void {
    this.#brief = codeBrief(scenario);
    const { frames } = this.#brief;
    this.#scenario = frames && !scenario.settings.k ? withSettings(scenario, { k: String(frames) }) : scenario;
    this.#desk.open(this.#brief, scenario.settings.code);
    this.#forgetRun();
    if (this.#desk.editor.code !== this.#working) this.#working = undefined;
    if (this.#desk.mayRunUnasked) this.#run(false);
    this.#noteChange();
  }

  get #whole(): Scenario {
    return withSettings(this.#scenario, { code: this.#desk.editor.code });
  }

  #noteChange(): void {
    const { code, ...settings } = this.#whole.settings;
    // Without its first starter, the address of an assignment is short enough to hand out.
    const scenario = code === this.#brief.starters[0]?.code && !this.#scenario.moves.length && !settings.mode ? { ...this.#scenario, settings } : this.#whole;
    lastLink = encodeLink(scenario);
    this.remember?.(() => (this.#written = lastLink));
    this.requestUpdate();
  }

  #forgetRun(): void {
    const { examination } = this;
    this.examination = undefined;
    examination?.stop();
    this.#desk.editor.blame(null);
  }

  #run(wasAsked: boolean, scenario = this.#whole, keepsGame = false): void {
    if (wasAsked) this.#desk.noteRun();
    this.#forgetRun();
    let [hasBegun, hasJudged] = [false, false];
    this.examination = new Examination(scenario, this.#brief.task !== '', (examination) => {
      if (examination !== this.examination) return;
      const { mishap, verdict } = examination;
      if (!hasBegun && mishap) this.#desk.editor.blame(mishap.line);
      else if (!hasBegun && !keepsGame) this.#takeUp(scenario.settings.code ?? '');
      hasBegun = true;
      if (!hasJudged && examination.hasTask && (mishap || verdict)) {
        hasJudged = true;
        const detail: Judged = { scenario: this.#work(scenario), isSolved: Object(verdict).isSolved === true, wasAsked };
        this.dispatchEvent(new CustomEvent('hindsight-verdict', { detail }));
      }
      this.requestUpdate();
    });
  }

  #takeUp(code: string): void {
    this.#working = code;
    this.#game.scenario = withSettings(this.#scenario, { code });
  }

  /** What is handed in: the code and its assignment, without the game. */
  #work({ settings: { code = '' } }: Scenario): Scenario {
    return withSettings(decodeLink(BLANK), { task: this.#brief.task, code });
  }

  #onGame(event: CustomEvent<Change>): void {
    event.stopPropagation();
    const { task } = this.#brief;
    const before = this.#scenario.settings.k;
    this.#scenario = withSettings(event.detail.scenario, task ? { task } : {});
    this.#brief = codeBrief(this.#scenario);
    // The results are for one number of frames.
    const examined = this.examination;
    if (examined && !examined.mishap && (this.#scenario.settings.k ?? '') !== (before ?? ''))
      this.#run(false, withSettings(this.#scenario, { code: examined.scenario.settings.code ?? '' }), true);
    this.#noteChange();
  }

  /** The user's own moves stay, for when they go back to Play. */
  #watch(game: Scenario, play = false): void {
    const code = this.examination?.scenario.settings.code ?? '';
    const { seed, moves } = this.#scenario;
    [this.tab, this.#working] = ['game', code];
    this.#game.open(withSettings({ ...game, problem: 'paging', seed, moves }, { policy: 'code', code }), play);
    void this.updateComplete.then(() => this.renderRoot.querySelector('.choices')?.scrollIntoView({ block: 'nearest' }));
  }

  readonly #fields: Editor = {
    draft: (name) => this.#refused.get(name),
    type: (name, text) => void this.#refused.set(name, { text }),
    commit: (name, text) => {
      try {
        if (name === 'task') this.#open(withSettings(decodeLink(BLANK), text === 'none' ? {} : { task: text }));
        else if (text !== this.#brief.fields.find((field) => field.name === name)?.value) this.#resize(text);
        this.#refused.delete(name);
      } catch (error) {
        this.#refused.set(name, { text, error: messageOf(error) });
      }
      this.requestUpdate();
    },
  };

  #resize(k: string): void {
    // These settings of the game fit only the old size.
    const { h: _h, initial: _initial, victims: _victims, limit: _limit, ...settings } = this.#scenario.settings;
    const scenario = { ...this.#scenario, settings: { ...settings, k } };
    [this.#brief, this.#scenario] = [codeBrief(scenario), scenario];
    const code = this.examination?.scenario.settings.code;
    if (code !== undefined) this.#run(false, withSettings(scenario, { code }));
    this.#noteChange();
  }

  #field(name: string): TemplateResult {
    const fields = this.#brief.fields.filter((field) => field.name === name);
    return html`<div class="fields">${fieldList(fields, this.#fields)}</div>`;
  }

  protected override render(): TemplateResult {
    const tab = ([name, label]: [string, string]): TemplateResult =>
      html`<button aria-pressed=${name === this.tab} @click=${() => (this.tab = name as Tab)}>${label}</button>`;
    const task = this.#brief.fields[0]?.control;
    const title = task?.kind === 'menu' && task.items.find(({ value }) => value === this.#brief.task)?.label;
    return html`<div class="workshop">
      ${this.failure ? html`<p class="banner" role="alert">${this.failure}</p>` : nothing}
      <div class="top">
        <h1>${title || 'Write your own policy'}.</h1>
        ${this.framed ? nothing : this.#field('task')}
        <p class="muted">${this.#brief.instructions}</p>
      </div>
      <div class="writing">${this.#desk.editor.element}${this.#tools()}${this.#mishap()}</div>
      <div class="outcome">
        <div class="choices">
          <div class="fields tabs"><div class="field switch"><div role="group" aria-label="Beside the code">${Object.entries(TABS).map(tab)}</div></div></div>
          ${this.tab === 'results' ? this.#field('k') : nothing}
        </div>
        ${this.#outcome()}
      </div>
    </div>`;
  }

  #tools(): TemplateResult {
    const [desk, { examination }] = [this.#desk, this];
    const startFrom = (label: string, code: string): TemplateResult =>
      html`<button
        class="quiet"
        @click=${() => {
          desk.startFrom(code);
          if (desk.mayRunUnasked) this.#run(false);
        }}
      >
        ${label}
      </button>`;
    const { setAside } = desk;
    const starters = this.#brief.starters.map(({ label, code }) => startFrom(label, code));
    const status = examination?.isRunning
      ? 'Running…'
      : examination && examination.scenario.settings.code !== desk.editor.code
        ? 'Changed since it last ran.'
        : examination && !examination.mishap
          ? 'It has run.'
          : '';
    return html`<div class="tools">
        <button class="primary" aria-keyshortcuts="Control+Enter" @click=${() => this.#run(true)}>
          Run<kbd aria-hidden="true">Ctrl+Enter</kbd>
        </button>
        <span class="muted" role="status">${status}</span>
        ${examination?.isRunning ? html`<button class="quiet" @click=${() => examination.stop()}>Stop</button>` : nothing}
        ${popup('Start from', [starters, setAside && startFrom('Your earlier draft', setAside)])}
      </div>
      ${desk.isKept ? nothing : html`<p class="error">This browser does not store the draft. The address holds it.</p>`}`;
  }

  #mishap(): unknown {
    const { message, game } = this.examination?.mishap ?? {};
    if (!message) return nothing;
    return html`<div class="banner">
      <p role="alert">${message}</p>
      ${game ? html`<button @click=${() => this.#watch(game)}>Watch up to there</button>` : nothing}
    </div>`;
  }

  #outcome(): unknown {
    const { examination, tab } = this;
    if (tab !== 'results' && this.#working !== undefined)
      return tab === 'game' ? this.#game : html`<hindsight-traces .session=${this.#traces}></hindsight-traces>`;
    if (examination?.mishap) return html`<p class="idle">Mend the code, and run it again.</p>`;
    if (examination) {
      const actions = { watch: this.#watch.bind(this), openTraces: () => (this.tab = 'traces') };
      const isStale = examination.scenario.settings.code !== this.#desk.editor.code;
      return html`<div class="findings ${isStale ? 'stale' : ''}">
        ${findings(examination, this.#work(examination.scenario), actions)}
      </div>`;
    }
    return this.#desk.isOwn
      ? html`<p class="idle">Press <b>Run</b> to see what your code is worth.</p>`
      : html`<p class="idle" data-foreign>
          This code came with the link, and has not run. Read it, and then press <b>Run</b>. It runs in a sandbox, with
          no network and no way to this page or your files.
        </p>`;
  }
}

define('hindsight-workshop', Workshop);
