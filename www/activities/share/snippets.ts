// What a lecturer pastes: the link, the element and the iframe.
import { encodeLink, fromAttributes } from '../../core/game.ts';
import type { Scenario } from '../../generated/types/index.ts';
import { isOfCode } from '../../shell/screen.ts';

export interface Embedding {
  compact: boolean;
  /** Whether the notes load a copy that lies beside them, and not this site. */
  usesCopy: boolean;
  /** Empty to follow the page. */
  theme: string;
  /** What the notes are made with, as a key of `DESTINATIONS`. */
  destination: string;
}

/** Who can open this page's address. */
export type Reach = 'disk' | 'computer' | 'network' | 'everyone';

export function reachOf({ protocol, hostname }: URL): Reach {
  if (!protocol.startsWith('http')) return 'disk';
  if (/(^|\.)localhost$|^127\.[\d.]+$|^0\.0\.0\.0$|^\[::1]$/.test(hostname)) return 'computer';
  const isPrivate = /^(10|192\.168|169\.254|172\.(1[6-9]|2\d|3[01]))\.[\d.]+$|^\[f[cde]|\.local$|^[^.:]+$/;
  return isPrivate.test(hostname) ? 'network' : 'everyone';
}

/** The fragment of a shared link. A problem's bare name would reopen whatever was last played there. */
export function linkTo(scenario: Scenario): string {
  const link = encodeLink(scenario);
  return link.includes('?') ? link : `${link}?v=${scenario.version}&end`;
}

export function addressOf(fragment: string): string {
  // A frame that was written into its page has no address of its own.
  return `${/^(about|blob|data):/.test(location.href) ? '' : location.href.split('#')[0]}#${fragment}`;
}

/** The name of a download that is about the screen of this fragment. */
export function fileName(fragment: string, extension: string): string {
  return `hindsight-${/^[\w-]*/.exec(fragment)?.[0] || 'page'}.${extension}`;
}

function attribute([name, value]: [string, string]): string {
  return ` ${name}="${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;
}

/** One attribute a setting, to be read and edited, if those give the whole scenario. Otherwise its link. */
function describe(scenario: Scenario): [string, string][] {
  const { problem, settings, seed, step } = scenario;
  const attributes = { ...settings };
  if (seed !== fromAttributes(problem, {}).seed) attributes.seed = String(seed);
  if (typeof step === 'number') attributes.step = String(step);
  // Markdown and its plug-ins leave these characters alone.
  const isPlain = Object.values(attributes).every((value) => /^[\w .,/+-]*$/.test(value));
  try {
    if (isPlain && linkTo(fromAttributes(problem, attributes)) === linkTo(scenario))
      return Object.entries(attributes);
  } catch {
    // A setting that the game has stopped reading may be one that an element would read, and refuse.
  }
  return [['scenario', linkTo(scenario)]];
}

/** The address of a file that is served beside this page. */
export function besideThisPage(name: string): string {
  return URL.canParse(name, location.href) ? new URL(name, location.href).href : name;
}

export function scriptTag(source: string): string {
  return `<script${attribute(['src', source])} defer></script>`;
}

export function elementOf(scenario: Scenario, { compact, theme }: Embedding): string {
  const attributes = describe(scenario);
  if (theme) attributes.push(['theme', theme]);
  const tag = `hindsight-${scenario.problem}`;
  return `<${tag}${attributes.map(attribute).join('')}${compact ? ' compact' : ''}></${tag}>`;
}

/** The fragment that an iframe opens. A screen that is not a game is framed whole, with its header. */
export function framed(fragment: string, isGame: boolean, { compact, theme }: Embedding): string {
  return isGame || isOfCode(fragment)
    ? ['embed', compact && 'compact', theme, fragment].filter(Boolean).join('/')
    : fragment;
}

export function frameTag(source: string, height: number): string {
  const attributes = {
    src: source,
    title: document.title,
    width: '100%',
    height: String(height),
    style: 'border:0',
    loading: 'lazy',
  };
  return `<iframe${Object.entries(attributes).map(attribute).join('')}></iframe>`;
}
