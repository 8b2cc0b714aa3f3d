import { defineConfig } from "vitest/config";

// Tests import the built package by its name, as users do, so Node runs it untransformed.
// Coverage is the exception: vitest maps it correctly only for code that it has transformed.
const built = [/\/dist\//];
const shared = process.argv.includes("--coverage") ? {} : { server: { deps: { external: built } } };

export default defineConfig({
  test: {
    coverage: {
      provider: "v8",
      // `npm run coverage` builds with source maps, which lead from dist/ back to src/.
      // The command line is tested in processes of its own, which are not measured.
      exclude: ["**/cli/**", "dist/compiled/**", "nodes/**", "patterns/**", "test/**"],
      reporter: ["text", "html"],
      reportOnFailure: true,
    },
    projects: [
      {
        test: {
          ...shared,
          name: "unit",
          include: ["test/**/*.test.js"],
          exclude: ["test/integration/**"],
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
