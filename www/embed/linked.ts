// <hindsight-linked scenario="…">: a widget for whatever game its link names.
import { define } from '../shell/define.ts';
import { HindsightWidget } from './widget.ts';

define('hindsight-linked', class extends HindsightWidget {});
