import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { showLive } from "../live-page";

const file = (name: string) => readFileSync(new URL(`../../document/images/files/${name}`, import.meta.url));
const files = { "a.gif": file("animated.gif"), "a.png": file("rgb.png") };

test("an animated GIF draws a frame for each of its own, and no more", async () => {
  const live = await showLive('<img src="a.gif">', { files });
  const colors = new Set<string>();
  let frames = 0;
  for (let step = 0; step < 16; step++) {
    frames += (await live.workIn(50)).frames;
    colors.add(live.display.glass.at(2, 10));
  }
  expect(colors).toEqual(new Set(["#ff0000", "#00ff00", "#0000ff"]));
  expect(frames).toBe(6);
});

test("an animated GIF that has been scrolled away costs nothing", async () => {
  const live = await showLive('<img src="a.gif"><div style="height: 3000px"></div>', { files });
  await live.workIn(2000, () => live.wheel(2000));
  expect(await live.workIn(2000)).toMatchObject({ frames: 0, timersSet: 0 });
});

test("an image is decoded when it comes into view, and kept at the size that it is shown", async () => {
  const live = await showLive('<div style="height: 3000px"></div><img src="a.png" width="8" height="4">', { files });
  expect(live.compositor.stats().work.imagesDecoded).toBe(0);
  live.wheel(3000);
  await live.page.screenshot();
  expect(live.compositor.stats()).toMatchObject({ imageBytes: 8 * 4 * 4, work: { imagesDecoded: 1 } });
});

test("a layer that is one image needs no tiles", async () => {
  const live = await showLive('<img src="a.png" style="width: 100px; will-change: transform; rotate: 10deg">', {
    files,
  });
  expect(live.display.glass.ink).toBeGreaterThan(3000);
  expect(live.compositor.stats().tileBytes).toBe(0);
});
