// All that one press of Run finds out. The answers come one by one.
import { messageOf } from '../../core/errors.ts';
import type {
  CodeVerdict,
  Mishap,
  Scenario,
  SolverProgress,
  TraceReport,
  WorstCase,
} from '../../generated/types/index.ts';
import { Cancelled } from '../../worker/client.ts';
import { startSandbox } from './sandboxed.ts';

/** Undefined until it is known. A string says why it never will be. */
export type Finding<Value> = Value | string | undefined;
type News = 'mishap' | 'verdict' | 'other';

const STOPPED = 'Stopped.';

export class Examination {
  /** Null once the code has got through the first inputs. */
  mishap?: Mishap | null;
  remarks: string[] = [];
  standings: Finding<TraceReport>;
  worst: Finding<WorstCase>;
  progress?: SolverProgress;
  isRunning = true;
  readonly #sandbox = startSandbox();

  /** A `verdict` that is given is not sought again. */
  constructor(
    private readonly scenario: Scenario,
    readonly hasTask: boolean,
    public verdict: Finding<CodeVerdict>,
    private readonly tell: (news: News) => void,
  ) {
    void this.#run();
  }

  get code(): string {
    return this.scenario.settings.code ?? '';
  }

  stop(): void {
    this.#sandbox.stop();
  }

  async #run(): Promise<void> {
    const look = await this.#settled(this.#sandbox.run('firstLook', this.scenario));
    if (typeof look === 'string') this.mishap = { message: look, line: null, game: null };
    else ({ mishap: this.mishap, remarks: this.remarks } = look);
    this.tell('mishap');
    if (!this.mishap) await this.#lookCloser();
    this.isRunning = false;
    this.stop();
    this.tell('other');
  }

  async #lookCloser(): Promise<void> {
    const [{ scenario }, sandbox] = [this, this.#sandbox];
    if (this.hasTask && typeof this.verdict !== 'object') {
      this.verdict = undefined;
      this.verdict = await this.#settled(sandbox.run('verdict', scenario));
      this.tell('verdict');
    }
    this.standings = await this.#settled(sandbox.run('standings', scenario));
    this.tell('other');
    const report = (progress: SolverProgress): void => {
      this.progress = progress;
      this.tell('other');
    };
    this.worst = await this.#settled(sandbox.run('solve', { scenario, further: false }, report));
  }

  #settled<Value>(job: Promise<Value>): Promise<Value | string> {
    return job.catch((error) => (error instanceof Cancelled ? STOPPED : messageOf(error)));
  }
}
