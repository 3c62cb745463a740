import usual from '../../playwright.config.ts';

export default {
  ...usual,
  testDir: '.',
  testMatch: '*.check.ts',
  outputDir: '../../target/notes/results',
  workers: 1,
  timeout: 240_000,
  expect: { timeout: 60_000 },
};
