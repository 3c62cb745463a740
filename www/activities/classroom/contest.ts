// Present mode: a contest that lives in this browser, and is saved after every cue.
import { messageOf } from '../../core/errors.ts';
import { define } from '../../shell/define.ts';
import type { ClassCue, ClassPlan } from '../../generated/types/index.ts';
import { type Contest, contestCue, contestShow } from './core.ts';
import { saveContest, savedContest } from './saved.ts';
import { Stage } from './stage/stage.ts';

class ContestStage extends Stage {
  #contest?: Contest;

  override connectedCallback(): void {
    super.connectedCallback();
    try {
      const contest = savedContest();
      if (contest) this.#take(contest);
      else this.ending = 'This browser has no class game in progress.';
    } catch (error) {
      this.ending = messageOf(error);
    }
  }

  protected override get plan(): ClassPlan | undefined {
    return this.#contest?.plan;
  }

  protected override cue(cue: ClassCue): void {
    try {
      if (this.#contest) this.#take(contestCue(this.#contest, cue));
    } catch (error) {
      this.notice = messageOf(error);
    }
  }

  #take(contest: Contest): void {
    this.show = contestShow(contest);
    this.#contest = contest;
    this.notice = saveContest(contest) ? '' : 'This browser stores nothing, so a reload would lose the game.';
  }
}

define('hindsight-contest', ContestStage);
