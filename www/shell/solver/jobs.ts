// The search, for a worker.
import { solverSavings, worstCase } from '../../generated/core.js';
import type { Savings, Scenario, SolverProgress, WorstCase } from '../../generated/types/index.ts';
import type { Job } from '../../worker/protocol.ts';

export type SolverJobs = {
  solve: Job<{ scenario: Scenario; further: boolean }, WorstCase, SolverProgress>;
  savings: Job<Scenario, Savings>;
};

export const solverJobs: SolverJobs = {
  solve: ({ scenario, further }, report) => worstCase(scenario, further, report),
  savings: (scenario) => solverSavings(scenario),
};
