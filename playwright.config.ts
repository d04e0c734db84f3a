import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'test/browser',
  projects: [{ name: 'chrome' }, { name: 'firefox' }, { name: 'package', testDir: 'test/package' }],
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
});
