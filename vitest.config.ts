import { resolve } from "node:path";
import { defineConfig } from "vitest/config";
import { FUZZ_MS } from "./tests/support/fuzzing.ts";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    exclude: ["tests/system/**"],
    testTimeout: 60_000 + 2 * FUZZ_MS,
    execArgv: ["--experimental-vm-modules", "--expose-gc", "--disable-warning=ExperimentalWarning"],
    env: { XDG_CACHE_HOME: resolve("node_modules/.cache") },
    hookTimeout: 60_000,
  },
});
