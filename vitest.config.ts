import { defineConfig } from "vitest/config";

/** It only ends a test that hangs. A busy machine can be ten times slower, and must not fail a sound one. */
const HANG = 600_000;

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // The default leaves one core idle, which of two is half.
    maxWorkers: "100%",
    testTimeout: HANG,
    hookTimeout: HANG,
  },
});
