// index.html: the whole app.
import '../problems/index.ts';
import { define } from '../shell/define.ts';
import '../shell/game.ts';
import { HindsightApp } from './app.ts';

define('hindsight-app', HindsightApp);
