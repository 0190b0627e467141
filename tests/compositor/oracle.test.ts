import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzing } from "../support/fuzzing";
import { likeness } from "../support/likeness";
import { openPage, render } from "../support/page";
import { boxStyle, RESAMPLING_EFFECTS, randomPage, WHOLE_PIXEL_EFFECTS } from "./random-page";

const SIZE = { width: 300, height: 200 };
const RUNS = fuzzing(15);
/** Each group that a pixel passes through rounds it once more. */
const ROUNDING = 5;

const bothWays = async (markup: string) => [
  await render(markup, SIZE),
  await render(markup, { ...SIZE, compositing: false }),
];

test("layers at whole pixels give the picture that painting into the root does, within rounding", async () => {
  const holds = fc.asyncProperty(randomPage(WHOLE_PIXEL_EFFECTS), async (markup) => {
    const [composited, painted] = await bothWays(markup);
    expect(composited.differences(painted, ROUNDING)).toBe(0);
  });
  await fc.assert(holds, RUNS);
});

test("resampled layers look like what painting into the root gives", async () => {
  const holds = fc.asyncProperty(randomPage([...WHOLE_PIXEL_EFFECTS, ...RESAMPLING_EFFECTS]), async (markup) => {
    const [composited, painted] = await bothWays(markup);
    expect(likeness(composited, painted)).toBeGreaterThanOrEqual(95);
  });
  await fc.assert(holds, RUNS);
});

test("tiles that are patched after changes equal those of a page that was loaded so", async () => {
  const changes = fc.array(fc.tuple(fc.nat(), boxStyle(WHOLE_PIXEL_EFFECTS)), { minLength: 2, maxLength: 4 });
  const holds = fc.asyncProperty(randomPage(WHOLE_PIXEL_EFFECTS), changes, async (markup, styles) => {
    const [patched, fresh] = [await openPage(markup, SIZE), await openPage(markup, SIZE)];
    for (const [box, style] of styles) {
      await patched.screenshot();
      for (const { page } of [patched, fresh]) {
        const boxes = [...page.document.descendantElements()].filter(({ htmlName }) => htmlName === "div");
        boxes[box % boxes.length].setAttribute("style", style);
      }
    }
    expect((await patched.screenshot()).differences(await fresh.screenshot(), ROUNDING)).toBe(0);
  });
  await fc.assert(holds, RUNS);
});
