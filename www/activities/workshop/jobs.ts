// What the page asks of a sandbox.
import type { CodeVerdict, FirstLook, Scenario, TraceReport } from '../../generated/types/index.ts';
import type { Rulings } from '../../shell/referee.ts';
import type { SolverJobs } from '../../shell/solver/jobs.ts';
import type { Job } from '../../worker/protocol.ts';
import type { Jobs as TraceJobs } from '../traces/jobs.ts';

export type SandboxJobs = SolverJobs &
  TraceJobs & {
    ruling: Job<{ name: keyof Rulings; question: unknown[] }, unknown>;
    firstLook: Job<Scenario, FirstLook>;
    verdict: Job<Scenario, CodeVerdict>;
    standings: Job<Scenario, TraceReport>;
  };
