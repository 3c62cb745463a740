// A projector and three phones, against the real server.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { test } from './support/class.ts';
import { expect, expectAccessible, expectScore } from './support/fixtures.ts';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

/** A phone's own way to the server, which can be cut. Cutting it resets its sockets, as a lost network does. */
async function network(port) {
  const sockets = new Set();
  let isUp = true;
  const relay = createServer((near) => {
    if (!isUp) return near.destroy();
    const far = connect(port, '127.0.0.1');
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.pipe(to);
      from.on('error', () => {}).on('close', () => to.destroy());
    }
  }).unref();
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  const cut = () => {
    isUp = false;
    sockets.forEach((socket) => socket.destroy());
  };
  return { origin: `http://127.0.0.1:${relay.address().port}`, cut, mend: () => (isUp = true) };
}

const tap = (phone, move) => phone.locator(`[data-move="${move}"]`).click();
const button = (page, name) => page.getByRole('button', { name, exact: true });

async function vote(phone, move) {
  await tap(phone, move);
  await expect(phone.locator('[data-receipt]')).toHaveText(`Your vote for ${move} is counted.`);
}

async function race(phone, moves, made = 0) {
  for (const [index, move] of [...moves].entries()) {
    await expect(phone.locator('[data-progress]')).toHaveText(`Move ${made + index + 1} of 5`);
    await tap(phone, move);
  }
}

test('a class votes and races through dropped connections and a killed server', async ({
  page,
  browser,
  server,
}) => {
  const [problems, heard] = [[], []];
  const newPhone = async (address, name, code) => {
    const phone = await browser.newPage({ viewport: { width: 375, height: 667 } });
    phone.on('pageerror', (error) => problems.push(error.message));
    phone.on('websocket', (socket) => socket.on('framereceived', ({ payload }) => heard.push(payload)));
    await phone.goto(address);
    if (code) await phone.getByLabel('Room code').fill(code);
    await phone.getByLabel('Your name').fill(name);
    await button(phone, 'Join').click();
    await expect(phone.locator('[data-name]')).toHaveText(name);
    return phone;
  };
  const tallies = page.locator('[data-tally]');

  await page.goto(`${server.origin}/#present`);
  await page.getByRole('button', { name: 'Phones vote' }).click();
  await page.getByLabel('Moves a game', { exact: true }).fill('5');
  await page.getByLabel('A tie is').selectOption('first');
  await button(page, 'Open a room').click();
  const code = await page.locator('[data-code]').textContent();
  await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();
  const flaky = await network(server.port);
  const ada = await newPhone(`${server.origin}/join?room=${code}`, 'Ada');
  const bo = await newPhone(`${flaky.origin}/join`, '<img src=x>Bo', code.toLowerCase());
  await expect(page.locator('.names li')).toHaveText(['<img src=x>Bo', 'Ada']);

  await test.step('a tie, and a late joiner', async () => {
    await page.keyboard.press('PageDown');
    await vote(ada, 'C');
    await vote(bo, 'A');
    await expect(tallies).toHaveText(['1', '0', '1', '0']);
    await expect(page.locator('.poll')).toContainText('A tie goes to the first');
    await page.keyboard.press('PageDown');
    await expect(page.locator('.verdict')).toContainText('A, C tied on 1 vote: the first is A.');
  });
  const cy = await newPhone(`${server.origin}/join?room=${code}`, 'Cy');
  await expect(cy.locator('[data-progress]')).toHaveText('Move 2 of 5');

  await test.step('a vote cast with no network arrives when it returns', async () => {
    flaky.cut();
    await expect(bo.getByText('Reconnecting…')).toBeVisible();
    await tap(bo, 'B');
    await expect(bo.locator('[data-receipt]')).toHaveText('Sending…');
    flaky.mend();
    await Promise.all([vote(ada, 'D').then(() => vote(ada, 'B')), vote(cy, 'C')]);
    await expect(tallies).toHaveText(['0', '2', '1', '0']);
  });

  await test.step('a kill loses no vote, and reloads return as the same player', async () => {
    await server.kill();
    await expect(page.getByRole('alert')).toContainText('Reconnecting');
    await server.restart();
    await Promise.all([ada.reload(), page.reload()]);
    await expect(ada.locator('[aria-pressed=true]')).toHaveAttribute('data-move', 'B');
    await expect(tallies).toHaveText(['0', '2', '1', '0']);
    await expect(page.locator('[data-cast]')).toHaveText('3 of 3 voted');
    await expectAccessible(ada);
    for (const key of ['PageDown', 'c', 'd', 'a']) await page.keyboard.press(key);
    await expectScore(page, 5, '?', '?');
    await page.keyboard.press('PageDown');
    await expectScore(page, 5, 4, 1.25);
    await expect(cy.locator('[data-status]')).toHaveText('5 against 4: ratio 1.25.');
  });

  await test.step('a race, killed half way, and its replay', async () => {
    await button(page, 'New game').click();
    await page.getByRole('button', { name: 'Phones race' }).click();
    await button(page, 'Play this').click();
    await button(page, 'Start').click();
    await expect(page.locator('[data-progress]')).toHaveText('0 of 3 finished · 3 have not moved');
    await Promise.all([race(ada, 'ABCDD'), race(bo, 'BCD'), race(cy, 'A')]);
    await expect(page.locator('[data-result]')).toHaveText(['ratio 1', 'Move 4 of 5', 'Move 2 of 5']);
    await server.kill();
    await race(bo, 'A', 3);
    await server.restart();
    await race(bo, 'B', 4);
    await expect(page.locator('.ranks bdi')).toHaveText(['<img src=x>Bo', 'Ada', 'Cy']);
    await expect(bo.locator('[data-status]')).toContainText('ratio 1.25. Place 1 of 2');
    await button(page, 'Replay Ada').click();
    for (let step = 0; step < 3; step++) await page.keyboard.press('PageDown');
    await expect(page.locator('.history .tile')).toHaveText([...'ABC']);
    await button(page, 'Close the replay').click();
  });

  await test.step('the lecturer removes, hides, locks and downloads', async () => {
    await button(page, 'Room').click();
    for (const name of ['Remove Cy', 'Hide names', 'Lock the room']) await button(page, name).click();
    await expect(cy.getByRole('alert')).toContainText('removed you');
    await expect(page.locator('.ranks bdi')).toHaveText(['Player 2', 'Player 1']);
    await expect(button(page, 'Lock the room')).toHaveAttribute('aria-pressed', 'true');
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      button(page, 'Download results (CSV)').click(),
    ]);
    const csv = readFileSync(await download.path(), 'utf8');
    expect(csv).toContain(',Ada,,,,,,,2,C B _ _ _\r\n');
    expect(csv).toContain(',<img src=x>Bo,yes,1,5,4,1.25,1,5,B C D A B\r\n');
  });

  const { secret } = await page.evaluate(() => JSON.parse(localStorage['hindsight.class.rooms']).rooms[0]);
  const onShow = await page.locator('hindsight-projector').evaluate((stage) => stage.shadowRoot.innerHTML);
  expect(secret).toHaveLength(32);
  expect([page.url(), onShow, ...heard].join()).not.toContain(secret);
  expect(heard.join()).not.toMatch(/seed|scenario|bound/i);
  expect(problems).toEqual([]);
  await Promise.all([ada, bo, cy].map((phone) => phone.context().close()));
});

test('a tally stays hidden until the vote closes, and a late phone is told so', async ({
  page,
  browser,
  server,
}) => {
  await page.goto(`${server.origin}/#paging?start=full`);
  await page.getByRole('link', { name: 'Present' }).click();
  await page.getByRole('button', { name: 'Phones vote' }).click();
  await page.getByLabel('The tally is').selectOption('hidden');
  await button(page, 'Open a room').click();
  const [code, flaky] = [await page.locator('[data-code]').textContent(), await network(server.port)];
  const [ada, bo] = await Promise.all(
    [server, flaky].map(async ({ origin }) => {
      const phone = await browser.newPage({ viewport: { width: 375, height: 667 } });
      await phone.goto(`${origin}/join?room=${code}`);
      await phone.getByLabel('Your name').fill('Student');
      await button(phone, 'Join').click();
      await phone.locator('[data-name]').waitFor();
      return phone;
    }),
  );
  await button(page, 'Start').click();
  await vote(ada, '4');
  await expect(page.locator('[data-cast]')).toHaveText('1 of 2 voted');
  await expect(page.locator('.tally')).toHaveCount(0);
  await expect(ada.locator('.choices')).not.toContainText('vote');

  await bo.locator('[data-move="2"]').waitFor();
  flaky.cut();
  await expect(bo.getByText('Reconnecting…')).toBeVisible();
  await tap(bo, '2');
  await button(page, 'Close the vote').click();
  await expect(page.locator('.last-tally .tally')).toHaveText(['0 votes', '0 votes', '0 votes', '1 vote']);
  flaky.mend();
  await expect(bo.getByRole('alert')).toContainText('Too late');
  await expect(page.locator('[data-cast]')).toHaveText('0 of 2 voted');

  await vote(bo, '1');
  await button(page, 'Show the tally').click();
  await expect(page.locator('.offer .tally')).toHaveText(['1 vote', '0 votes', '0 votes', '0 votes']);
  await expectAccessible(page);
  await Promise.all([ada, bo].map((phone) => phone.context().close()));
});

test('notes on another site may frame the server’s games, but never a room’s controls', async ({
  page,
  server,
  site,
}) => {
  await page.goto(`${server.origin}/#present`);
  await page.getByRole('button', { name: 'Phones vote' }).click();
  await button(page, 'Open a room').click();
  const code = await page.locator('[data-code]').textContent();

  // The port makes it another origin. It is the same site, so the frame does have the room's secret.
  await page.goto(`${site}THIRD-PARTY.txt`);
  const frames = ['#embed/paging?requests=1+2+3+4+1', `#present/room/${code}`, '#present'];
  await page.setContent(
    frames
      .map((path) => `<iframe width="900" height="200" src="${server.origin}/${path}"></iframe>`)
      .join(''),
  );
  const frame = (index) => page.locator('iframe').nth(index).contentFrame();
  await expectScore(frame(0), 5, 4, 1.25);
  await expect(frame(1).getByRole('heading')).toContainText(
    'cannot be opened or controlled inside another page',
  );
  await expect(frame(2).getByRole('button', { name: 'Start', exact: true })).toBeAttached();
  await expect(frame(2).getByText(/Phones vote|Room [A-Z]{4}/)).toHaveCount(0);
  expect((await fetch(`${server.origin}/join`)).headers.get('content-security-policy')).toBe(
    "frame-ancestors 'self'",
  );
  expect(await (await fetch(`${server.origin}/THIRD-PARTY.txt`)).text()).toMatch(/^lit-html .*^axum /ms);
});
