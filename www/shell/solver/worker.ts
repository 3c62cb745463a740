import { serveJobs } from '../../worker/serve.ts';
import { solverJobs } from './jobs.ts';

serveJobs(solverJobs);
