import { defineConfig } from "vitest/config";

const WITH_DATABASE = {
  globalSetup: "tests/support/integration-services.ts",
  setupFiles: "tests/support/integration-database.ts",
};

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    testTimeout: 60_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    globalSetup: "tests/support/bundle.mjs",
    projects: [
      { extends: true, test: { name: "unit", include: ["tests/unit/**/*.test.{ts,tsx}"] } },
      {
        extends: true,
        test: {
          name: "integration",
          include: ["tests/integration/**/*.test.ts"],
          ...WITH_DATABASE,
        },
      },
      {
        extends: true,
        test: { name: "slow", include: ["tests/slow/*.test.ts"], ...WITH_DATABASE },
      },
    ],
  },
});
