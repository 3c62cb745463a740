// The search, off the page's thread.
import { worstCase } from '../../../generated/core.js';
import type { Scenario, SolverProgress, WorstCase } from '../../../generated/types/index.ts';
import type { Job } from '../../../worker/protocol.ts';
import { serveJobs } from '../../../worker/serve.ts';

export type SolverJobs = {
  solve: Job<{ scenario: Scenario; further: boolean }, WorstCase, SolverProgress>;
};

serveJobs({
  solve: ({ scenario, further }, report) => worstCase(scenario, further, report),
} satisfies SolverJobs);
