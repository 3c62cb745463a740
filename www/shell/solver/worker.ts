// The search, off the page's thread.
import { solverSavings, worstCase } from '../../generated/core.js';
import type { Savings, Scenario, SolverProgress, WorstCase } from '../../generated/types/index.ts';
import type { Job } from '../../worker/protocol.ts';
import { serveJobs } from '../../worker/serve.ts';

export type SolverJobs = {
  solve: Job<{ scenario: Scenario; further: boolean }, WorstCase, SolverProgress>;
  savings: Job<Scenario, Savings>;
};

serveJobs({
  solve: ({ scenario, further }, report) => worstCase(scenario, further, report),
  savings: (scenario) => solverSavings(scenario),
} satisfies SolverJobs);
