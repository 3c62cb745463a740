// The SCORM 1.2 run-time, by which a package talks to Moodle, Canvas, ILIAS and their like.
import type { CourseSite, Report, Restore } from './site.ts';

/** The name of the meta element that marks a page as a package. Its content says what the package holds. */
export const SCORM_MARK = 'hindsight-scorm';

const MOST_SUSPEND_DATA = 4096;
const NO_SITE = 'No course site was found around this package, so your work is not saved.';
const NOT_SAVED = 'The course site did not save your last step. Check your connection before you go on.';
const NO_ROOM =
  'Your score is saved, but the course site has no room for your answers. Finish in one sitting.';

interface Api {
  LMSInitialize(empty: ''): unknown;
  LMSGetValue(name: string): unknown;
  LMSSetValue(name: string, value: string): unknown;
  LMSCommit(empty: ''): unknown;
  LMSFinish(empty: ''): unknown;
}

export function scormContent(): string | undefined {
  return document.querySelector<HTMLMetaElement>(`meta[name=${SCORM_MARK}]`)?.content;
}

export const isScormPackage = (): boolean => scormContent() !== undefined;

/** The nearest of these frames that has the run-time. */
function apiAbove(frame?: Window | null): Api | undefined {
  if (!frame) return undefined;
  try {
    const { API } = frame as { API?: Api };
    if (API) return API;
  } catch {
    // A frame of another origin may lie between.
  }
  return frame.parent === frame ? undefined : apiAbove(frame.parent);
}

/** As HH:MM:SS. */
function duration(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  const parts = [Math.min(9999, seconds / 3600), (seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(Math.floor(part)).padStart(2, '0')).join(':');
}

const succeeded = (answer: unknown): boolean => String(answer) === 'true';

export function scormSite(restore: Restore): CourseSite {
  const api = apiAbove(window) ?? apiAbove(top?.opener);
  if (!api || !succeeded(api.LMSInitialize(''))) return { save: () => NO_SITE, withdraw() {} };
  const get = (name: string): string => String(api.LMSGetValue(name) ?? '');
  const commit = (values: Record<string, string>): boolean => {
    const answers = Object.entries(values).map(([name, value]) => api.LMSSetValue(name, value));
    return [...answers, api.LMSCommit('')].every(succeeded);
  };

  // A student who looks back at an attempt must not change it.
  const isReview = get('cmi.core.lesson_mode') === 'review';
  let isDone = ['completed', 'passed'].includes(get('cmi.core.lesson_status'));
  // Without "suspend", a site starts the next visit afresh.
  if (!isReview)
    commit({ 'cmi.core.exit': 'suspend', ...(isDone ? {} : { 'cmi.core.lesson_status': 'incomplete' }) });
  const sessionTime = (): Record<string, string> => ({
    'cmi.core.session_time': duration(performance.now()),
  });
  const finish = (): void => {
    if (!isReview) commit(sessionTime());
    api.LMSFinish('');
  };
  addEventListener('pagehide', finish, { once: true });
  restore(get('cmi.suspend_data'));

  const save = ({ score, isComplete, states }: Report): string | undefined => {
    if (isReview) return undefined;
    const texts = states.map((state) => JSON.stringify(state));
    const kept = texts.find((text) => text.length <= MOST_SUSPEND_DATA);
    const isSaved = commit({
      'cmi.core.score.min': '0',
      'cmi.core.score.max': '100',
      'cmi.core.score.raw': String(Math.round(score * 10_000) / 100),
      ...(kept ? { 'cmi.suspend_data': kept } : {}),
      ...(isComplete && !isDone ? { 'cmi.core.lesson_status': 'completed' } : {}),
      ...sessionTime(),
    });
    isDone ||= isComplete && isSaved;
    return !isSaved ? NOT_SAVED : kept === texts[0] ? undefined : NO_ROOM;
  };
  return { save, withdraw() {} };
}
