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

const STOPPED = 'Stopped.';

export class Examination {
  /** Null once the code has got through the first inputs. */
  mishap?: Mishap | null;
  verdict: Finding<CodeVerdict>;
  standings: Finding<TraceReport>;
  worst: Finding<WorstCase>;
  progress?: SolverProgress;
  isRunning = true;
  readonly #sandbox = startSandbox();

  constructor(
    readonly scenario: Scenario,
    readonly hasTask: boolean,
    private readonly onChange: (examination: Examination) => void,
  ) {
    void this.#run();
  }

  stop(): void {
    this.#sandbox.stop();
  }

  async #run(): Promise<void> {
    const [{ scenario }, sandbox] = [this, this.#sandbox];
    const mishap = await this.#settled(sandbox.run('mishap', scenario));
    this.mishap = typeof mishap === 'string' ? { message: mishap, line: null, game: null } : mishap;
    if (!this.mishap) {
      this.onChange(this);
      if (this.hasTask) this.verdict = await this.#settled(sandbox.run('verdict', scenario));
      this.onChange(this);
      this.standings = await this.#settled(sandbox.run('standings', scenario));
      this.onChange(this);
      const report = (progress: SolverProgress): void => {
        this.progress = progress;
        this.onChange(this);
      };
      this.worst = await this.#settled(sandbox.run('solve', { scenario, further: false }, report));
    }
    this.isRunning = false;
    this.stop();
    this.onChange(this);
  }

  #settled<Value>(job: Promise<Value>): Promise<Value | string> {
    return job.catch((error) => (error instanceof Cancelled ? STOPPED : messageOf(error)));
  }
}
