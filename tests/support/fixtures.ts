// What the browser tests share. Every test also fails on a page error or a request that leaves loopback.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { serve } from '../../scripts/lib/serve.ts';

export { expect };
export const FROM_DISK = pathToFileURL(resolve('dist/index.html')).href;

const LOOKING_CLOSER = readFileSync('tests/frozen/layout-v1.json', 'utf8');

export const test = base.extend<
  { open: (fragment?: string) => Promise<void>; isNewcomer: boolean },
  { site: string }
>({
  /** If not, the page remembers that "Look closer" is open, since most tests use the instruments. */
  isNewcomer: [false, { option: true }],
  site: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const { server, address } = await serve('dist');
      await use(address);
      server.closeAllConnections();
      server.close();
    },
    { scope: 'worker' },
  ],
  page: async ({ page, isNewcomer }, use) => {
    if (!isNewcomer) await page.addInitScript(rememberLookingCloser, LOOKING_CLOSER);
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('request', (request) => {
      if (/^https?:\/\/(?!127\.0\.0\.1|localhost)/.test(request.url()))
        problems.push(`Requested ${request.url()}`);
    });
    await use(page);
    expect(problems).toEqual([]);
  },
  open: async ({ page, site }, use) => {
    await use(async (fragment = '') => {
      await page.goto(`${site}#${fragment}`);
      await page.locator('main').getByRole('heading').first().waitFor();
    });
  },
});

function rememberLookingCloser(text) {
  try {
    localStorage['hindsight.layout'] ??= text;
  } catch {
    // A sandboxed frame has no storage.
  }
}

/** ALG, OPT and ratio as the scoreboard shows them. */
export async function expectScore(scope, ...texts) {
  await expect(scope.locator('[data-score]')).toHaveText(texts.map(String));
}

/** All that stands above “Look closer” fits a projector without scrolling. */
export async function expectToFit(page) {
  const closer = page.getByRole('button', { name: 'Look closer' });
  expect(
    await closer.evaluate((button) => button.getBoundingClientRect().bottom + scrollY),
  ).toBeLessThanOrEqual(720);
}

export async function expectAccessible(page) {
  const axe = new AxeBuilder({ page }).options({
    resultTypes: ['violations'],
    rules: { 'target-size': { enabled: true } },
  });
  const { violations } = await axe.setLegacyMode().analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(' | ')}`)).toEqual(
    [],
  );
}

export async function loadModule() {
  const { load } = await import(pathToFileURL(resolve('dist/hindsight.mjs')).href);
  return load();
}
