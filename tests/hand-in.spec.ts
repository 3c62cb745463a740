// Work that is handed in: to a SPLICE host, to a SCORM run-time, and as links to mark.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, expectAccessible, loadModule } from './support/fixtures.ts';
import { test } from './support/host.ts';
import { download, share } from './support/share.ts';

const EXERCISE = 'exercise?v=1&requests=1+2+3+1+4&end';
const frozen = (name) => readFileSync(`tests/frozen/${name}`, 'utf8').trim();

async function answer(scope, moves) {
  for (const move of moves.split(' ')) await scope.locator(`[data-move="${move}"]`).click();
}

/** Like Runestone, it keeps the state as JSON text. It answers `getState` only when the test says so. */
const spliceHost = (link, sandbox = '') => `<script>
  reports = [];
  asked = new Promise((resolve) => addEventListener('message', ({ data, source }) => {
    if (data.subject === 'lti.frameResize') document.querySelector('iframe').height = data.height;
    if (data.subject === 'SPLICE.reportScoreAndState') reports.push([data.score, JSON.stringify(data.state)]);
    if (data.subject === 'SPLICE.getState')
      resolve((state) => source.postMessage({ subject: 'SPLICE.getState.response', message_id: data.message_id, state }, '*'));
  }));
  </script><iframe ${sandbox} src="tools/hindsight/#${link}" title="Task" width="760" height="150" style="border:0"></iframe>`;
const respond = (page, state) => page.evaluate(async (saved) => (await window.asked)(saved), state);
const lastReport = (page) => page.evaluate(() => window.reports.at(-1));
const overflow = (frame) =>
  frame.locator('body').evaluate((body) => Math.abs(body.offsetHeight - innerHeight));

test('a sandboxed exercise reports by SPLICE, offers its link, and is restored', async ({ page, host }) => {
  await host.show(spliceHost(`embed/${EXERCISE}`, 'sandbox="allow-scripts"'));
  const frame = page.frameLocator('iframe');
  await respond(page, null);
  await answer(frame, 'fault hit fault hit fault 1');
  await expect.poll(() => lastReport(page)).toEqual([4 / 6, frozen('splice-state-v1.json')]);
  await expect(frame.getByLabel('Link to hand in')).toHaveValue(
    `${host.address}tools/hindsight/#${JSON.parse(frozen('splice-state-v1.json')).link}`,
  );
  await frame.getByRole('button', { name: 'Copy link' }).click();
  await expect(frame.getByText('Copied.')).toBeVisible();
  await expect.poll(() => overflow(frame)).toBeLessThan(2);

  for (const state of [frozen('splice-state-v1.json'), JSON.parse(frozen('splice-state-v1.json'))]) {
    await page.reload();
    await respond(page, state);
    await expect(frame.getByText('Finished: 4 of 6 right.')).toBeVisible();
    expect(await lastReport(page)).toBeUndefined();
  }
  await frame.getByLabel('Policy').selectOption('fifo');
  await answer(frame, 'fault fault fault hit fault 1');
  await expect(frame.getByText('does not count')).toBeVisible();
  expect(await lastReport(page)).toBeUndefined();
  await frame.getByRole('button', { name: 'Back to the task' }).click();
  await frame.getByRole('button', { name: 'Restart' }).click();
  await expect.poll(() => lastReport(page)).toEqual([4 / 6, expect.stringContaining(`"link":"${EXERCISE}"`)]);
});

test('a host may answer late, never, or with work from a newer release', async ({ page, host }) => {
  await host.show(spliceHost('embed/challenge?level=last-snow'));
  const frame = page.frameLocator('iframe');
  await answer(frame, 'good end');
  await expect.poll(async () => (await lastReport(page))?.[0]).toBe(0);
  await respond(page, { version: 1, link: '', best: { 'last-snow': [3, 3, true] } });
  await expect.poll(() => lastReport(page)).toEqual([1, expect.stringContaining('moves=good,end')]);

  await page.reload();
  await respond(page, { version: 2 });
  await answer(frame, 'good good good good end');
  await expect(frame.getByRole('alert')).toContainText('format 2');
  await expect(frame.getByText('Finished: 3 of 3 stars.')).toBeVisible();
  expect(await lastReport(page)).toBeUndefined();
});

test('every iframe asks for its height, and asks again when that changes', async ({ page, host }) => {
  const frame = page.frameLocator('iframe');
  for (const link of ['path', 'challenges', 'embed/ski']) {
    await host.show(spliceHost(link));
    await frame.getByRole('heading').first().waitFor();
    await expect.poll(() => overflow(frame)).toBeLessThan(2);
  }
  const before = Number(await page.locator('iframe').getAttribute('height'));
  await page.locator('iframe').evaluate((element) => (element.width = '360'));
  await expect
    .poll(async () => Number(await page.locator('iframe').getAttribute('height')))
    .toBeGreaterThan(before);
  await expect.poll(() => overflow(frame)).toBeLessThan(2);
});

/** Unpacks the package that Share gives, and returns a way to launch it in scorm-again with saved data. */
async function upload(page, host) {
  const files = unzipSync(readFileSync((await download(page, 'Download SCORM package')).path));
  const { start, title } = await page.evaluate((xml) => {
    const manifest = new DOMParser().parseFromString(xml, 'text/xml');
    const resource = manifest.getElementsByTagName('resource')[0];
    const isSco = resource.getAttributeNS('http://www.adlnet.org/xsd/adlcp_rootv1p2', 'scormtype') === 'sco';
    const isListed =
      manifest.querySelector('item').getAttribute('identifierref') === resource.getAttribute('identifier');
    return {
      start: isSco && isListed && resource.getAttribute('href'),
      title: manifest.querySelector('title').textContent,
    };
  }, new TextDecoder().decode(files['imsmanifest.xml']));
  writeFileSync(join(host.folder, 'sco.html'), files[start]);
  cpSync('node_modules/scorm-again/dist/scorm12.min.js', join(host.folder, 'runtime.js'));
  const launch = async (cmi = {}) => {
    await host.show(`<script src="runtime.js"></script><script>
        API = new Scorm12API({ logLevel: 5 });
        API.loadFromJSON(${JSON.stringify(cmi)});
        calls = [];
        for (const name of ['LMSInitialize', 'LMSSetValue', 'LMSCommit', 'LMSFinish']) {
          const call = API[name].bind(API);
          API[name] = (...given) => { const answer = call(...given); calls.push([name, answer]); return answer; };
        }
      </script><main><h1>Course</h1><iframe src="sco.html" title="Package" width="1200" height="650"></iframe></main>`);
    return page.frameLocator('iframe');
  };
  /** Leaves the package, and gives what the run-time then holds. */
  const leave = async () => {
    await page.locator('iframe').evaluate((frame) => (frame.src = 'about:blank'));
    await expect.poll(() => page.evaluate(() => window.calls.at(-1))).toEqual(['LMSFinish', 'true']);
    expect(await page.evaluate(() => window.calls.filter(([, answer]) => answer !== 'true'))).toEqual([]);
    const { core, suspend_data } = await page.evaluate(() => JSON.parse(JSON.stringify(window.API.cmi)));
    expect(core.exit).toBe('suspend');
    return { suspend_data, core: { lesson_status: core.lesson_status, score: core.score, entry: 'resume' } };
  };
  return { title, launch, leave };
}

test('an exercise’s SCORM package scores and resumes, without the lecturer’s answers', async ({
  page,
  host,
  open,
}) => {
  await open(EXERCISE.replace('&end', '&moves=fault&end'));
  await share(page);
  const { title, launch, leave } = await upload(page, host);
  expect(title).toBe('Hindsight: Paging, LRU');
  await answer(await launch(), 'fault hit fault');
  const paused = await leave();
  expect(paused.core).toMatchObject({
    lesson_status: 'incomplete',
    score: { raw: '33.33', min: '0', max: '100' },
  });
  await answer(await launch(paused), 'hit fault 2');
  expect((await leave()).core).toMatchObject({ lesson_status: 'completed', score: { raw: '83.33' } });

  await page.goto(`${host.address}sco.html`);
  await answer(page, 'fault');
  await expect(page.getByRole('alert')).toContainText('No course site was found');
  await expectAccessible(page);
});

test('a set of challenges takes up the frozen suspend data, and completes', async ({ page, host, open }) => {
  await open('challenge?level=lifo');
  await share(page);
  await page.getByText(/^Levels: 1 of/).click();
  await page.getByLabel('The last snow').check();
  await expectAccessible(page);
  const { launch, leave } = await upload(page, host);
  const frame = await launch({ suspend_data: frozen('scorm-suspend-v1.json') });
  await expect(frame.locator('[data-course-score]')).toHaveText('50%');
  await answer(frame, 'good good end');
  await expect(
    frame.getByRole('navigation', { name: 'Levels' }).getByRole('img', { name: '3 of 3 stars' }),
  ).toHaveCount(2);
  expect((await leave()).core).toMatchObject({ lesson_status: 'completed', score: { raw: '100' } });
});

test('links of every problem are marked from a paste and from a file', async ({ page, open, site }) => {
  const h = await loadModule();
  await open('exercise?problem=ski&seed=3');
  for (const game = h.game('exercise?problem=ski&seed=3'); !game.board.over;) {
    const { move } = game.hint();
    game.act({ move });
    await answer(page, move);
  }
  const link = await page.getByLabel('Link to hand in').inputValue();

  await open('marking');
  await expect(page.getByText('no proof against cheating')).toBeVisible();
  const others = h.games().map(({ name }) => `${name}\t${site}#exercise?problem=${name}&seed=4`);
  await page
    .getByLabel('Names and links')
    .fill([`<b>Ada</b>\t${link}`, `Bo\t${link.slice(0, -5)}`, ...others].join('\n'));
  await page.getByLabel('The link that you set').fill(`${site}#exercise?problem=ski&seed=3`);
  await expect(page.getByRole('heading', { level: 2 })).toHaveText(
    `1 of ${others.length + 2} scored, with a mean of 100%. To look at: ${others.length} mismatched, 1 bad.`,
  );
  await expect(page.getByRole('row', { name: /<b>Ada<\/b>/ })).toContainText('100%');
  await expect(page.getByRole('row', { name: /Bo/ })).toContainText('cut off');
  await expectAccessible(page);

  const choose = (buffer) =>
    page
      .locator('hindsight-marking [type=file]')
      .setInputFiles({ name: 'class.csv', mimeType: 'text/csv', buffer });
  const list = readFileSync('tests/frozen/marking-list-v1.csv', 'utf8');
  await page.getByLabel('The link that you set').fill('');
  for (const buffer of [
    Buffer.from(list),
    Buffer.from(list, 'utf16le'),
    Buffer.from(list.slice(1), 'latin1'),
  ]) {
    await page.getByLabel('Names and links').fill('');
    await choose(buffer);
    expect((await download(page, 'Download scores (CSV)')).text).toContain('\r\n1,2,Zoë,1,finished,100,6,6,');
  }
  await expect(page.getByText('is not UTF-8')).toBeVisible();
  await choose(Buffer.from('PK\x03\x04\x00\x00'));
  await expect(page.getByRole('alert')).toContainText('Save a spreadsheet as CSV');
});
