import { expect, test } from "vitest";
import { ResidentResources } from "../../../document/canvas/bitmap/resources";

test("small glyphs that a canvas no longer draws are not kept by the ten thousand", () => {
  const resident = new ResidentResources();
  let kept = 0;
  for (let id = 1; id <= 10_000; id++) {
    const { added, dropped } = resident.admit(new Set([{ id, path: new Float32Array(50) }]));
    kept += added.length - dropped.length;
  }
  expect(kept).toBeGreaterThan(500);
  expect(kept).toBeLessThan(1100);
});
