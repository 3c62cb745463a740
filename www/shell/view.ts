// What a problem gives the shell, and the views that have been registered.
import type { Action, Board, Scenario, Scene } from '../generated/types/index.ts';
import type { Referee } from './referee.ts';

export interface Context {
  scenario: Scenario;
  board: Board;
  /** Applies an action; a refusal is shown to the user. True if it was taken. */
  act(action: Action): boolean;
  /** Replaces the whole game, and plays it out from its `step` if `play` is set. */
  open(scenario: Scenario, play?: boolean): void;
  /** In place of the usual worker, for a game whose solver must run elsewhere. */
  startSolver?: Referee['startSolver'];
}

/** Draws one kind of scene. The shell draws the rest: settings, moves, score, charts and transport. */
export interface View<Picture = unknown> {
  /** CSS for the shadow root, which has it only while this view is on show. */
  styles: string[];
  scene(scene: Picture, context: Context): unknown;
  /** What goes under the tabs. */
  panel?(scene: Picture, context: Context): unknown;
  /** Another view's scene, if this one draws one inside its own. */
  inner?(scene: Picture): Scene | null | undefined;
  /** Whether each move is a step and a tile, and the scene does not list them, so that a projector should. */
  needsMoveList?: boolean;
  /** The problem's other views, by their kinds of scene. */
  others?: Record<string, View>;
}

const views = new Map<string, View>();

export function registerViews(byKind: Record<string, View>): void {
  for (const [kind, view] of Object.entries(byKind)) {
    views.set(kind, view);
    registerViews(view.others ?? {});
  }
}

export function viewOf({ kind }: Scene): View {
  const view = views.get(kind);
  if (!view) throw new Error(`No view draws a scene of the kind “${kind}”.`);
  return view;
}

/** A scene's view, after that of any scene inside it. */
export function viewsOf(scene: Scene): View[] {
  const view = viewOf(scene);
  const inner = view.inner?.(scene);
  return [...(inner ? viewsOf(inner) : []), view];
}
