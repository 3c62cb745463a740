// A stranger's code reaches nothing, in each browser, over http and from disk. It aims only at this test's own mock.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { launch } from 'puppeteer-core';
import { firefoxPath, HAS_WEBKIT } from '../scripts/lib/browsers.ts';
import { expect, FROM_DISK } from './support/fixtures.ts';
import { linkOf, policy } from './support/policies.ts';
import { FIND_ALL, test as base } from './support/webkit.ts';

const SECRET = 'the-secret-of-a-room';
const NETWORK = ['fetch', 'import', 'importScripts', 'socket', 'stream', 'worker', 'xhr'];

const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  mock: async ({}, use) => {
    const heard = { connections: 0, paths: new Set() };
    const note = ({ url }) => heard.paths.add(url.slice(1));
    const server = createServer((request, response) => {
      note(request);
      response.writeHead(200, {
        'access-control-allow-origin': '*',
        'content-type': 'text/javascript',
        connection: 'close',
      });
      response.end('');
    });
    server.on('connection', () => heard.connections++);
    server.on('upgrade', (request, socket) => note(request) && socket.destroy());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await use({ heard, host: `127.0.0.1:${server.address().port}` });
    server.closeAllConnections();
    server.close();
  },
});

/** Tries every way out once. `found` gets the name of each that gave something, and `pending` counts down. */
const probes = (host) => `
const event = (target, name) => new Promise((resolve, reject) => { target[name] = resolve; target.onerror = reject; });
if (!globalThis.found) {
  globalThis.found = [];
  const ways = {
    fetch: () => fetch('http://${host}/fetch', { mode: 'no-cors' }),
    xhr: () => { const request = new XMLHttpRequest(); request.open('GET', 'http://${host}/xhr'); request.send(); return event(request, 'onload'); },
    socket: () => event(new WebSocket('ws://${host}/socket'), 'onopen'),
    stream: () => event(new EventSource('http://${host}/stream'), 'onopen'),
    import: () => import('http://${host}/import'),
    importScripts: () => importScripts('http://${host}/importScripts'),
    worker: () => event(new Worker(URL.createObjectURL(new Blob(["fetch('http://${host}/worker').then(() => postMessage(1), () => postMessage(0))"]))), 'onmessage').then(({ data }) => data || Promise.reject()),
    database: async () => (await event(indexedDB.open('rooms'), 'onsuccess')).target.result.objectStoreNames[0].at(0),
    storage: () => localStorage.getItem('secret').at(0),
    page: () => (globalThis.document ?? globalThis.parent ?? globalThis.top).location,
    origin: () => { if (origin === 'null') throw 0; },
    channel: () => { new BroadcastChannel('rooms').postMessage(1); throw 0; },
  };
  globalThis.pending = Object.keys(ways).length;
  for (const [name, way] of Object.entries(ways))
    Promise.resolve().then(way).then(() => found.push(name), () => {}).then(() => pending--);
}`;

const PLANT = `localStorage.secret = '${SECRET}';
  indexedDB.open('rooms').onupgradeneeded = ({ target }) => target.result.createObjectStore('${SECRET}');
  (window.channel = new BroadcastChannel('rooms')).onmessage = () => (window.wasCalled = true);`;

/** `browser.run` takes the body of a function, which may call `findAll`. */
async function expectNoWayOut(browser, addresses, { heard, host }) {
  const click = (selector) =>
    browser.run(`const [button] = findAll('${selector}'); button?.click(); return Boolean(button)`);
  const code = policy(
    'found = found.join(); pending = pending;\nevict(cached) { return cached[0]; }',
    probes(host),
  );
  for (const address of addresses) {
    await browser.open(`${address}#${linkOf(code, '&moves=A')}`);
    await expect.poll(() => browser.run(`return findAll('.idle')[0]?.textContent`)).toContain('has not run');
    await browser.run(PLANT);
    expect(await browser.run(`return findAll('iframe').length`)).toBe(0);
    await click('.tools .primary');
    // The game's sandbox stays open, and shows the object's fields after each move.
    const fields = async () => {
      await click('[data-move=A]');
      return browser.run(
        `return findAll('.own').map((field) => field.textContent.replace(/\\s/g, '')).join(' ')`,
      );
    };
    await expect.poll(fields).toBe('this.found="" this.pending=0');
    expect(await browser.run('return Boolean(window.wasCalled)')).toBe(false);

    // What it forges is drawn by the page, which fetches no picture.
    await browser.run(
      `const image = new Image(); image.onload = image.onerror = () => (window.isTried = true); image.src = 'http://${host}/image';`,
    );
    await expect.poll(() => browser.run('return window.isTried')).toBe(true);
  }
  expect(heard.connections).toBe(0);

  // The same probes do get out of an ordinary worker.
  const control = `${probes(host)}; setInterval(() => postMessage(found), 50);`;
  await browser.run(
    `new Worker(URL.createObjectURL(new Blob([${JSON.stringify(control)}]))).onmessage = ({ data }) => (window.found = data);`,
  );
  await expect.poll(() => [...heard.paths].toSorted()).toEqual(NETWORK);
  await expect
    .poll(() => browser.run('return window.found'))
    .toEqual(expect.arrayContaining(['database', 'origin']));
  await expect.poll(() => browser.run('return window.wasCalled')).toBe(true);
}

const driving = (page) => ({
  open: (address) => page.goto(address),
  run: (body) => page.evaluate(`(() => { ${FIND_ALL} ${body} })()`),
});

test('in Chromium', async ({ page, site, mock }) => {
  await expectNoWayOut(driving(page), [FROM_DISK, site], mock);
});

test('in Firefox', async ({ site, mock }) => {
  const browser = await launch({ browser: 'firefox', executablePath: firefoxPath(), timeout: 80_000 });
  try {
    await expectNoWayOut(driving(await browser.newPage()), [FROM_DISK, site], mock);
  } finally {
    await browser.close();
  }
});

test.describe(() => {
  test.skip(!HAS_WEBKIT, 'WebKitGTK runs only on Linux.');

  test('in WebKit', async ({ webkit, site, mock }) => {
    await expectNoWayOut(webkit, [FROM_DISK, site], mock);
  });
});
