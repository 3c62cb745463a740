import { serveJobs } from '../../worker/serve.ts';
import { traceJobs } from './trace-jobs.ts';

serveJobs(traceJobs);
