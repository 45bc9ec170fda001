import { defineConfig } from '@playwright/test'
import type { HostOption } from './e2e/support/app'
import { findBrowser } from './scripts/find-browser.mjs'

// A plan that the evaluator rejects, or a bound that a plan refutes, fails the run.
process.env.LOADFRONT_STRICT = '1'

export default defineConfig<object, HostOption>({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  timeout: 120_000,
  expect: { timeout: 15_000 },
  fullyParallel: true,
  // A journey waits for frames and retries about half of its time, so two would leave much of two cores idle.
  workers: 3,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'dot',
  use: {
    actionTimeout: 15_000,
    viewport: { width: 1280, height: 720 },
    locale: 'en-GB',
    launchOptions: { executablePath: findBrowser(), args: ['--disable-quic', '--disable-gpu'] },
  },
  projects: [
    { name: 'browser', use: { host: 'browser' } },
    { name: 'electron', use: { host: 'electron' } },
  ],
})
