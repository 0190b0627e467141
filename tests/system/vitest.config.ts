import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/system/**/*.test.ts"],
    env: {
      // Where the GPU tests install the optional webgpu package, and Chromium's emulated GPU for it to run on.
      NODE_PATH: fileURLToPath(
        new URL("../../node_modules/.cache/vitrine/packages/webgpu@0.6.2/node_modules", import.meta.url),
      ),
      VK_ICD_FILENAMES: "/usr/lib/chromium/vk_swiftshader_icd.json",
    },
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
