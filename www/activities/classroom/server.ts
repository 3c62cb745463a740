// The lecturer's requests to the class server that served this page.
import type { ClassPlan } from '../../generated/types/index.ts';
import type { OwnRoom } from './saved.ts';

export const IN_FRAME =
  'A room cannot be opened or controlled inside another page. Open Hindsight in a tab of its own.';

/** The page around a frame could lay its own buttons over a room's controls. */
export const isFramed = (): boolean => top !== window;

/** Undefined on a static site, which has no rooms, and in a frame, which may have none. */
export function serverDoor(): 'open' | 'password' | undefined {
  if (isFramed()) return undefined;
  const mark = document.querySelector<HTMLMetaElement>('meta[name=hindsight-class]');
  return mark?.content as 'open' | 'password' | undefined;
}

async function ask(path: string, options: RequestInit): Promise<Response> {
  const response = await fetch(path, { ...options, signal: AbortSignal.timeout(15_000) }).catch(
    () => undefined,
  );
  const isOurs = response?.headers.get('content-type')?.startsWith('text/plain');
  if (!response || (!response.ok && !isOurs))
    throw new Error('The class server does not answer. Is it running?');
  if (!response.ok) throw new Error(await response.text());
  return response;
}

export async function openRoom(plan: ClassPlan, password: string): Promise<OwnRoom> {
  const response = await ask('rooms', { method: 'POST', body: JSON.stringify({ plan, password }) });
  return { ...(await response.json()), opened: Date.now() };
}

/** The secret goes in a header, so that it shows in no address and no log. */
export async function downloadResults({ code, secret }: OwnRoom): Promise<void> {
  const response = await ask(`rooms/${code}/results.csv`, { headers: { authorization: `Bearer ${secret}` } });
  const href = URL.createObjectURL(await response.blob());
  Object.assign(document.createElement('a'), { href, download: `hindsight-${code}.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
