// Importing this lets the shell draw every problem.
import { registerViews } from '../shell/view.ts';
import * as views from './registry.ts';

registerViews(views);

export const PROBLEM_NAMES: string[] = Object.keys(views);
