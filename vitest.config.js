import { defineConfig } from "vitest/config";

// Tests import the built package by its name, as users do, so Node runs it untransformed.
const shared = { server: { deps: { external: [/\/dist\//] } } };

export default defineConfig({
  test: {
    // The default leaves a core idle, which on two cores is half the machine.
    maxWorkers: "100%",
    projects: [
      {
        test: {
          ...shared,
          name: "unit",
          include: ["test/**/*.test.js"],
          exclude: ["test/integration/**"],
          setupFiles: ["test/save-coverage.js"],
          testTimeout: 60_000,
        },
      },
      {
        test: {
          ...shared,
          name: "integration",
          include: ["test/integration/**/*.test.js"],
          testTimeout: 300_000,
          hookTimeout: 300_000,
        },
      },
    ],
  },
});
