import { defineConfig } from "@playwright/test";
import { launchOptions } from "./tests/support/chromium.mjs";

export default defineConfig({
  projects: [
    { name: "e2e", testDir: "tests/e2e" },
    { name: "slow", testDir: "tests/slow" },
    // Only on request, since it rewrites the manual's pictures.
    ...(process.env.npm_lifecycle_event === "docs:images"
      ? [{ name: "screenshots", testDir: "tests/screenshots" }]
      : []),
  ],
  testMatch: "*.spec.ts",
  globalSetup: "./tests/support/e2e-services.ts",
  workers: 2,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: process.env.CI ? "dot" : "list",
  use: {
    launchOptions,
    actionTimeout: 20_000,
    navigationTimeout: 30_000,
    screenshot: "only-on-failure",
  },
});
