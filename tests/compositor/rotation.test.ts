import { describe, expect, test } from "vitest";
import type { Rotation } from "../../compositor/rotation";
import { showLive } from "./live-page";

const [WIDTH, HEIGHT] = [203, 150];
const PAGE = `<div id="a" style="height: 90px; background: conic-gradient(red, blue, lime)">Up</div>`;

/** Where a pixel of the picture is on the display. */
const PLACES: Record<Rotation, (x: number, y: number) => [number, number]> = {
  0: (x, y) => [x, y],
  90: (x, y) => [HEIGHT - 1 - y, x],
  180: (x, y) => [WIDTH - 1 - x, HEIGHT - 1 - y],
  270: (x, y) => [y, WIDTH - 1 - x],
};

describe.each([0, 90, 180, 270] as const)("turned by %i degrees", (rotation) => {
  test.each([true, false])("the picture and its damage turn clockwise (lent buffers: %s)", async (lends) => {
    const live = await showLive(PAGE, {
      width: WIDTH,
      height: HEIGHT,
      format: "bgra",
      lends,
      buffers: 1,
      compositor: { rotation },
    });
    const box = [...live.page.page.document.descendantElements()].at(-1);
    box?.setAttribute("style", `${box.getAttribute("style")}; color: white`);
    const upright = await live.page.screenshot();
    await live.clock.advance(50);
    let wrong = 0;
    for (let y = 0; y < HEIGHT; y++) {
      for (let x = 0; x < WIDTH; x++)
        wrong += Number(upright.at(x, y) !== live.display.glass.at(...PLACES[rotation](x, y)));
    }
    expect(wrong).toBe(0);
  });

  test("a touch reaches the point of the page that is under it", async () => {
    const live = await showLive(PAGE, { width: WIDTH, height: HEIGHT, compositor: { rotation } });
    const [x, y] = PLACES[rotation](30, 10);
    live.touch("down", x + 0.5, y + 0.5);
    expect(live.inputs).toMatchObject([{ x: 30.5, y: 10.5 }]);
    expect(live.compositor.display).toMatchObject({ width: WIDTH, height: HEIGHT });
  });
});
