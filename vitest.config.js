import { fileURLToPath } from "node:url"
import { defineConfig } from "vitest/config"
import { entries, specifierOf } from "./scripts/manifest.js"

export default defineConfig({
  resolve: {
    // Tests import by the package's name and get the source. Child processes get the build.
    alias: Object.entries(entries).map(([subpath, source]) => ({
      find: new RegExp(`^${specifierOf(subpath)}$`),
      replacement: fileURLToPath(new URL(`${source}.ts`, import.meta.url)),
    })),
  },
  oxc: { jsx: { runtime: "automatic", importSource: "dotwire" } },
  test: {
    include: ["test/**/*.test.{ts,tsx}"],
    setupFiles: ["test/support/seed.ts"],
    execArgv: ["--expose-gc"],
    // Only a hang should meet these, however slow the machine.
    testTimeout: 60_000,
    hookTimeout: 120_000,
    // Real browsers, servers and file watchers now and then stall on a shared machine. Seeds are
    // fixed, so a wrong result fails again, and the report names each test that was run twice.
    retry: process.env.CI ? 1 : 0,
    coverage: {
      include: ["kernel/**", "composers/**"],
      reporter: ["text-summary", "json"],
      thresholds: { "kernel/**": { 100: true }, "composers/**": { lines: 95 } },
    },
  },
})
