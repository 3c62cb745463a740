// The one core on the page's side that runs code. It is only ever started in a sandbox.
import { compile } from '../../code/compile.ts';
import { onPulse, restPulse } from '../../code/guard.ts';
import { allowCode, codeFirstLook, codeStandings, codeVerdict } from '../../generated/core.js';
import { rulings } from '../../shell/referee.ts';
import { solverJobs } from '../../shell/solver/jobs.ts';
import { PULSE } from '../../worker/protocol.ts';
import { serveJobs } from '../../worker/serve.ts';
import { traceJobs } from '../traces/trace-jobs.ts';
import type { SandboxJobs } from './jobs.ts';

/** Code is run many thousands of times, which is more than a browser's console can take. */
const MOST_LOGS = 200;

let logs = 0;
for (const name of ['log', 'info', 'debug', 'warn', 'error'] as const) {
  const print: (...values: unknown[]) => void = console[name];
  console[name] = (...values: unknown[]): void => {
    if (logs++ < MOST_LOGS) print(...values);
  };
}

const jobs: SandboxJobs = {
  ...solverJobs,
  ...traceJobs,
  ruling: ({ name, question }) => Reflect.apply(rulings[name], undefined, question),
  firstLook: (scenario) => codeFirstLook(scenario),
  verdict: (scenario) => codeVerdict(scenario),
  standings: (scenario) => codeStandings(scenario),
};

onPulse(() => postMessage(PULSE));
serveJobs(jobs, { onReady: () => allowCode(compile), onSend: restPulse });
