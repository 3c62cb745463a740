// hindsight.js: the elements for course notes.
import { define } from '../shell/define.ts';
import { HindsightWidget, WIDGET_PROBLEMS } from './widget.ts';

for (const name of WIDGET_PROBLEMS) {
  define(
    `hindsight-${name}`,
    class extends HindsightWidget {
      protected override readonly problem = name;
    },
  );
}
