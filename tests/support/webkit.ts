// Playwright drives only its own build of WebKit, so the system's is driven by plain WebDriver.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { webkitPath } from '../../scripts/lib/browsers.ts';
import { expect, test as base } from './fixtures.ts';
import { freePort } from './free-port.ts';

export const FIND_ALL = `const findAll = (selector, root = document) => [...root.querySelectorAll('*')].flatMap((element) => [
  ...(element.matches(selector) ? [element] : []),
  ...(element.shadowRoot ? findAll(selector, element.shadowRoot) : []),
]);`;

async function request(method, address, body) {
  const response = await fetch(address, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

function browserAt(session) {
  const post = (path, body = {}) => request('POST', `${session}/${path}`, body);
  /** The script may call `findAll`, which looks inside shadow roots. */
  const run = (script, ...args) => post('execute/sync', { script: `${FIND_ALL} ${script}`, args });
  const find = async (selector, text = '') => {
    const script =
      'return findAll(arguments[0]).find((element) => element.textContent.includes(arguments[1]))';
    await expect.poll(() => run(script, selector, text), { message: selector }).toBeTruthy();
    return run(script, selector, text);
  };
  const act = (type, actions) => post('actions', { actions: [{ type, id: type, actions }] });
  return {
    run,
    find,
    open: (url) => post('url', { url }),
    texts: (selector) =>
      run('return findAll(arguments[0]).map((element) => element.textContent.trim())', selector),
    type: (keys) =>
      act(
        'key',
        [...keys].flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value }))),
      ),
    choose: async (path) =>
      post(`element/${Object.values(await find('[type=file]:not(dialog *)'))[0]}/value`, { text: path }),
    /** With the mouse, on whatever lies at the element's middle. */
    async click(selector, text) {
      const middle = `arguments[0].scrollIntoView({ block: 'center' });
        const { x, y, width, height } = arguments[0].getBoundingClientRect();
        return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) }`;
      const place = await run(middle, await find(selector, text));
      const press = [
        { type: 'pointerDown', button: 0 },
        { type: 'pause', duration: 80 },
        { type: 'pointerUp', button: 0 },
      ];
      await act('pointer', [{ type: 'pointerMove', ...place }, ...press]);
    },
  };
}

export const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  webkit: async ({}, use) => {
    const [binary, port] = [webkitPath(), await freePort()];
    const screen = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1920x1200x24', '-nolisten', 'tcp'], {
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    const [display] = await once(screen.stdout, 'data');
    // In a group of its own, so that the browser ends with it.
    const driver = spawn('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], {
      env: { ...process.env, DISPLAY: `:${String(display).trim()}`, GDK_BACKEND: 'x11' },
      stdio: 'ignore',
      detached: true,
    });
    try {
      const address = `http://127.0.0.1:${port}`;
      await expect(() => request('GET', `${address}/status`)).toPass();
      const alwaysMatch = { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } };
      const { sessionId } = await request('POST', `${address}/session`, { capabilities: { alwaysMatch } });
      await request('POST', `${address}/session/${sessionId}/window/rect`, { width: 1280, height: 900 });
      await use(browserAt(`${address}/session/${sessionId}`));
    } finally {
      process.kill(-driver.pid);
      screen.kill();
    }
  },
});
