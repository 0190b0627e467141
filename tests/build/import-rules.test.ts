import { expect, test } from "vitest";
import { findImportFaults } from "../../build/import-rules";

test.each([
  ["document/page/a.ts", 'import { a } from "../../layers/clock";', 0],
  ["compositor/a.ts", 'import type { A } from "../platform-backends/backend";', 0],
  ["shell/a.node.ts", 'import { a } from "node:fs";', 0],
  ["layers/a.ts", 'import { a } from "../compositor/stats";', 1],
  ["document/a.ts", 'const a = await import("../shell/view");', 1],
  ["compositor/a.ts", 'export * from "../platform-backends/headless/headless-backend";', 1],
  ["document/a.ts", 'import { a } from "node:fs";', 1],
  ["shell/a.browser.ts", 'import { a } from "./b.node";', 1],
  ["document/a.ts", 'import a from "wasm:tree";', 1],
])("%s with %s has %i faults", (file, source, faults) => {
  expect(findImportFaults(file, source)).toHaveLength(faults);
});
