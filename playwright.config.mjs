import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/programs.mjs';

const port = Number(process.env.LAMBDA_M_PORT ?? 4790);

export default defineConfig({
  testDir: 'tests/web',
  fullyParallel: true,
  workers: 2,
  reporter: 'list',
  expect: { timeout: 10_000 },
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    serviceWorkers: 'block',
    launchOptions: { executablePath: findChromium() },
  },
  webServer: {
    command: `node scripts/build-site.mjs && node scripts/serve.mjs ${port}`,
    port,
  },
});
