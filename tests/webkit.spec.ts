// Safari's engine, from disk.
import { writeFileSync } from 'node:fs';
import { HAS_WEBKIT } from '../scripts/lib/browsers.ts';
import { expect, FROM_DISK } from './support/fixtures.ts';
import { test } from './support/webkit.ts';

const PAGE_DOWN = '\ue00f';

test.skip(!HAS_WEBKIT, 'WebKitGTK runs only on Linux.');

test('games, a menu and Present work in WebKit', async ({ webkit }) => {
  const expectScore = (...texts) => expect.poll(() => webkit.texts('[data-score]')).toEqual(texts);
  for (const [problem, first, keys, score] of [
    ['ski', 'good', 'g'.repeat(9), ['950', '500', '1.9']],
    ['mouse', '1', '2341234', ['8', '2', '4']],
    ['paging', 'A', 'bcdab', ['6', '4', '1.5']],
  ]) {
    await webkit.open(`${FROM_DISK}#${problem}`);
    await webkit.click(`[data-problem=${problem}] [data-move="${first}"]`);
    await webkit.type(keys);
    await expectScore(...score);
    const inked = `const [canvas] = findAll('canvas');
      return canvas?.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.filter(Boolean).length ?? 0`;
    await expect.poll(() => webkit.run(inked)).toBeGreaterThan(10_000);
  }

  await webkit.click('a', 'Present');
  await webkit.click('button', 'Start');
  await webkit.click('.foot button', 'End this game');
  await webkit.type(PAGE_DOWN);
  await expectScore('6', '4', '1.5');

  // Apple's Safari does not focus a button on a click, but the nearest thing around it that takes the focus.
  await webkit.open(`${FROM_DISK}#embed/paging`);
  await webkit.click('summary', 'Hand over');
  await webkit.run(`for (const button of findAll('.popup button')) {
    const plain = Object.assign(document.createElement('div'), { className: 'choice', textContent: button.textContent });
    plain.addEventListener('click', () => button.click());
    button.before(plain);
    button.hidden = true;
  }`);
  await webkit.click('.popup .choice', 'Cruel');
  await expectScore('16', '8', '2');
});

test('Real traces reads its sample and a chosen file in WebKit, and the solver’s worker runs', async ({
  webkit,
}, info) => {
  await webkit.open(`${FROM_DISK}#traces`);
  await expect.poll(() => webkit.texts('[data-size]')).toEqual(['36,189 requests for 76 pages']);
  writeFileSync(info.outputPath('trace.txt'), '1\n2\n3\n'.repeat(100_000));
  await webkit.choose(info.outputPath('trace.txt'));
  await expect
    .poll(async () => (await webkit.texts('[data-size], [role=alert]')).filter(Boolean))
    .toEqual(['300,000 requests for 3 pages']);

  await webkit.open(`${FROM_DISK}#paging?panel=solver`);
  await webkit.click('button', 'Find the worst case');
  await webkit.find('*', 'is exactly 3');
});
