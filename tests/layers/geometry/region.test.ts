import fc from "fast-check";
import { expect, test } from "vitest";
import { overlaps, rect } from "../../../layers/geometry/rect";
import { Region } from "../../../layers/geometry/region";
import { fuzzing } from "../../support/fuzzing";

const AREA = fc
  .tuple(fc.nat(2000), fc.nat(2000), fc.nat(90), fc.nat(90))
  .map(([x, y, width, height]) => rect(x, y, x + width, y + height));

test("a region covers all that was added, with a few rectangles that never overlap", () => {
  const holds = fc.property(fc.array(AREA, { maxLength: 80, size: "max" }), (areas) => {
    const region = new Region();
    for (const area of areas) region.add(area);
    expect(areas.filter((area) => !region.contains(area))).toEqual([]);
    expect(region.rects.filter((a) => region.rects.some((b) => a !== b && overlaps(a, b)))).toEqual([]);
    expect(region.rects.length).toBeLessThanOrEqual(16);
  });
  fc.assert(holds, fuzzing(100));
});

test("changes that lie far apart stay apart", () => {
  const region = new Region();
  const corners = [rect(0, 0, 10, 10), rect(500, 500, 510, 510)];
  for (const area of corners) region.add(area);
  expect(region.rects).toEqual(corners);
});
