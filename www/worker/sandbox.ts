// A worker for a stranger's code. Its frame has an opaque origin, so it has no storage and no way to the page,
// and a policy that allows no network. A worker from a blob inherits both.
import { type FromWorker, type Launch, PULSE } from './protocol.ts';
// oxlint-disable-next-line import/default -- the bundler gives the frame's text
import relay from './sandbox-frame.ts?script';

const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";
/** Code stops its own loops sooner. This is for one that it cannot see, as in a regular expression. */
const SILENCE_MS = 1600;
const START_MS = 20_000;
const HUNG = 'The code went on and on, and was stopped.';
const NO_SANDBOX = 'This page does not allow a sandbox to run, so it cannot run code.';

export const inSandbox: Launch = (script, receive, fail) => {
  const frame = document.createElement('iframe');
  frame.sandbox.add('allow-scripts');
  frame.hidden = true;
  frame.srcdoc = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${relay}</script>`;
  const { port1: port, port2 } = new MessageChannel();
  const failIn = (delay: number, why: string): ReturnType<typeof setTimeout> =>
    setTimeout(() => fail(new Error(why)), delay);
  let watchdog = failIn(START_MS, NO_SANDBOX);

  port.addEventListener('message', ({ data }: MessageEvent<unknown>) => {
    clearTimeout(watchdog);
    if (data === PULSE) watchdog = failIn(SILENCE_MS, HUNG);
    else if (data === 'error') fail(new Error(NO_SANDBOX));
    // The code can send anything.
    else if (typeof data === 'object' && data !== null) receive(data as FromWorker);
  });
  port.start();
  frame.addEventListener('load', () => frame.contentWindow?.postMessage(script, '*', [port2]), {
    once: true,
  });
  document.body.append(frame);

  const end = (): void => {
    clearTimeout(watchdog);
    port.close();
    // A worker ends with its document.
    frame.remove();
  };
  return { post: (message) => port.postMessage(message), end };
};
