import fc from "fast-check";
import { expect, test } from "vitest";
import { AtlasSpace } from "../../../compositor/gpu/atlas";
import { contains, heightOf, overlaps, rect, widthOf } from "../../../layers/geometry/rect";
import { fuzzing } from "../../support/fuzzing";

const WHOLE = rect(0, 0, 1024, 1024);

test("sixteen tiles fill an atlas", () => {
  const atlas = new AtlasSpace(WHOLE);
  const places = Array.from({ length: 17 }, () => atlas.take({ width: 256, height: 256 }));
  expect(places.indexOf(null)).toBe(16);
});

test("places have their size and never overlap, and all the room comes back", () => {
  const side = fc.integer({ min: 1, max: 512 });
  const steps = fc.array(fc.record({ width: side, height: side, frees: fc.option(fc.nat(), { freq: 2 }) }), {
    size: "large",
  });
  const holds = fc.property(steps, (all) => {
    const atlas = new AtlasSpace(WHOLE);
    const taken: AtlasSpace[] = [];
    for (const { width, height, frees } of all) {
      if (frees !== null) taken.splice(frees % (taken.length || 1), 1)[0]?.free();
      const place = atlas.take({ width, height });
      if (!place) continue;
      expect([widthOf(place.area), heightOf(place.area), contains(WHOLE, place.area)]).toEqual([width, height, true]);
      expect(taken.some(({ area }) => overlaps(area, place.area))).toBe(false);
      taken.push(place);
    }
    for (const place of taken) place.free();
    expect(atlas.take({ width: 1024, height: 1024 })).toBe(atlas);
  });
  fc.assert(holds, fuzzing(50));
});
