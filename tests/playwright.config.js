import { defineConfig } from '@playwright/test';
import { findBrowser } from './support/browser.js';

export default defineConfig({
  testDir: 'e2e',
  outputDir: '../test-results',
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Generous, because no test measures time and shared machines are slow.
  timeout: 180_000,
  expect: { timeout: Number(process.env.EXPECT_TIMEOUT ?? 30_000) },
  use: {
    // A new tab costs a fifth of a test. Each test has an origin of its own, and so storage of its own, all the same.
    reuseContext: true,
    viewport: { width: 1360, height: 860 },
    launchOptions: {
      ...(await findBrowser()),
      args: ['--host-resolver-rules=MAP *.test 127.0.0.1', '--disable-gpu'],
    },
  },
});
