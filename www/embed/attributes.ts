// From an element's attributes to its scenario.
import { messageOf } from '../core/errors.ts';
import { act, boardOf, decodeLink, fromAttributes } from '../core/game.ts';
import type { Scenario } from '../generated/types/index.ts';

export type Attributes = Record<string, string>;

/** Attributes that HTML, site generators or the widget itself give a meaning, and that HTMLElement does not list. */
const NOT_SETTINGS =
  /^(compact|folded|theme|class|is|item\w+|exportparts|markdown|name|width|height|align|key|ref|xmlns|on\w+)$/;

/** Those that may describe the game. */
export function attributesOf(element: Element): Attributes {
  const given = [...element.attributes].map(({ name, value }) => [name.toLowerCase(), value] as const);
  return Object.fromEntries(given.filter(([name]) => !['class', 'style'].includes(name)));
}

/** Throws if a value is bad. The other attributes override what a `scenario` attribute links to. */
export function scenarioOf(problem: string | undefined, attributes: Attributes): Scenario {
  const linked = attributes.scenario === undefined ? undefined : decodeLink(attributes.scenario);
  if (linked && problem && linked.problem !== problem) {
    throw new Error(`This link is to ${linked.problem}, so it needs <hindsight-${linked.problem}>.`);
  }
  const given = fromAttributes(problem ?? linked?.problem ?? '', attributes);
  const scenario = linked
    ? {
        ...linked,
        settings: { ...linked.settings, ...given.settings },
        seed: 'seed' in attributes ? given.seed : linked.seed,
        moves: given.moves.length > 0 ? given.moves : linked.moves,
        step: given.step ?? linked.step,
      }
    : given;
  boardOf(scenario);
  return scenario;
}

/** A sentence on the first attribute that looks meant for the game but has no effect, if there is one. */
export function strayAttribute(problem: string, attributes: Attributes): string {
  const isOfHtml = (name: string): boolean => {
    for (const property in HTMLElement.prototype) if (property.toLowerCase() === name) return true;
    return false;
  };
  const isSetting = (name: string): boolean => {
    try {
      // A link, unlike a list of attributes, refuses a name that it does not know.
      return Boolean(decodeLink(`${problem}?v=1&${name}=1&end`));
    } catch {
      return false;
    }
  };
  // A name with a hyphen or a colon belongs to the host: data-, aria- and those of frameworks.
  const candidates = Object.keys(attributes).filter((name) => /^[a-z]+$/.test(name) && name !== 'scenario');
  const stray = candidates.find(
    (name) => name === 'moves' || !(NOT_SETTINGS.test(name) || isSetting(name) || isOfHtml(name)),
  );
  if (stray) return `This game has no attribute “${stray}”, so it was ignored.`;
  const isTheme = /^\s*(light|dark|auto)?\s*$/i.test(attributes.theme ?? '');
  return isTheme ? '' : 'Attribute “theme”: Choose from light, dark, auto.';
}

/** The message of an error, after the attribute that it is about. */
export function explain(error: unknown, attributes: Attributes): string {
  const { field = '' } = error as { field?: string };
  const name = [field, 'scenario'].find((candidate) => candidate in attributes);
  return name ? `Attribute “${name}”: ${messageOf(error)}` : messageOf(error);
}

/**
 * The user's game, changed as the attributes have changed from `before` to `after`. An `edited`
 * attribute counts even if it kept its value, since the user may have moved away from that.
 * The result is `after` itself if the user has done nothing, or if their moves no longer fit.
 */
export function carryOver(game: Scenario, before: Scenario, after: Scenario, edited: string[]): Scenario {
  const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
  if (isSame(game, before) || !isSame([before.problem, before.moves], [after.problem, after.moves]))
    return after;
  const isDropped = (name: string): boolean => name in before.settings && !(name in after.settings);
  const kept = Object.entries(game.settings).filter(([name]) => !isDropped(name));
  const changed = Object.entries(after.settings).filter(
    ([name, value]) => before.settings[name] !== value || edited.includes(name),
  );
  try {
    let next: Scenario = { ...game, settings: Object.fromEntries(kept) };
    for (const set of changed) next = act(next, { set }).scenario;
    if (after.seed !== before.seed || edited.includes('seed'))
      next = act(next, { set: ['seed', String(after.seed)] }).scenario;
    if (after.step !== before.step || edited.includes('step')) next.step = after.step;
    // Setting one value may preset another, but what the attributes say holds.
    Object.assign(next.settings, Object.fromEntries(changed));
    boardOf(next);
    return next;
  } catch {
    return after;
  }
}
