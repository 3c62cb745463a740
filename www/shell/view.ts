// What a problem gives the frame.
import type { Action, Board, Scenario, Scene } from '../generated/types/index.ts';

export type SceneOf<Kind extends Scene['kind']> = Extract<Scene, { kind: Kind }>;

export interface Context {
  scenario: Scenario;
  board: Board;
  /** Applies an action; a refusal is shown to the user. True if it was taken. */
  act(action: Action): boolean;
  /** Replaces the whole game, and plays it out from its `step` if `play` is set. */
  open(scenario: Scenario, play?: boolean): void;
}

/** Draws one problem. The frame draws the rest: settings, moves, score, charts and transport. */
export interface View<Kind extends Scene['kind']> {
  /** CSS for the frame's shadow root, so its selectors must start from a class of this view. */
  styles: string[];
  scene(scene: SceneOf<Kind>, context: Context): unknown;
  /** What goes under the tabs. */
  panel?(scene: SceneOf<Kind>, context: Context): unknown;
}
