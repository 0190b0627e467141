import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzing } from "../support/fuzzing";
import { Picture } from "../support/picture";
import { showLive } from "./live-page";
import { boxStyle, COMPOSITOR_ONLY_EFFECTS, RESAMPLING_EFFECTS, randomPage, WHOLE_PIXEL_EFFECTS } from "./random-page";
import { VirtualClock } from "./virtual-clock";

const EFFECTS = [...WHOLE_PIXEL_EFFECTS, ...RESAMPLING_EFFECTS, ...COMPOSITOR_ONLY_EFFECTS];
const SIZE = { width: 300, height: 200 };

const CHANGE = fc.record({
  box: fc.nat(),
  style: fc.oneof(
    boxStyle(EFFECTS),
    fc.constantFrom("; color: #0a0", "; margin: 3px", "; opacity: 0.3", "; z-index: 5", "; rotate: 3deg"),
  ),
  wheel: fc.constantFrom(0, 0, 13, -7),
});

const DISPLAY = fc.record({
  buffers: fc.integer({ min: 1, max: 4 }),
  format: fc.constantFrom("rgba" as const, "bgra" as const),
  lends: fc.boolean(),
});

test("frames that are built from damage equal frames that are drawn whole", async () => {
  const clock = new VirtualClock();
  const holds = fc.asyncProperty(
    randomPage(EFFECTS),
    fc.array(CHANGE, { minLength: 6 }),
    DISPLAY,
    async (markup, changes, display) => {
      const live = await showLive(
        `<style>* { scrollbar-width: none }</style>${markup}`,
        { ...SIZE, ...display },
        clock,
      );
      const boxes = [...live.page.page.document.descendantElements()].filter(({ htmlName }) => htmlName === "div");
      for (const { box, style, wheel } of changes) {
        const element = boxes[box % boxes.length];
        element.setAttribute("style", style.startsWith(";") ? element.getAttribute("style") + style : style);
        await live.page.update();
        await clock.advance(20);
        live.wheel(wheel);
        await clock.advance(150);
        const { glass, buffer } = live.display;
        expect(glass.differences(buffer), "pixels that changed outside the reported damage").toBe(0);

        const { width, height, data } = await live.compositor.screenshot();
        expect(buffer.differences(new Picture(width, height, data)), "pixels that differ from a whole frame").toBe(0);
      }
      await live.page.close();
    },
  );
  await fc.assert(holds, fuzzing(15));
});
