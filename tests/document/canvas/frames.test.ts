import { expect, test } from "vitest";
import type { CanvasContent } from "../../../layers/commit/commit";
import { openSketchpad } from "./kit";
import { openCanvas } from "./open-canvas";
import { SKETCHES } from "./sketches";

/** `next` takes the canvas's part of a commit, in place of the compositor. */
async function watchFrames() {
  const canvas = await openCanvas();
  const next = (): CanvasContent | undefined => canvas.canvases.take().canvases[0]?.content;
  return { ...canvas, next };
}

test.each(Object.entries(SKETCHES))(
  "%s: the compositor and the page's thread draw the same picture",
  async (_, sketch) => {
    const { opened, context, kit } = await openSketchpad();
    sketch(context, kit);
    const recorded = await opened.screenshot();
    context.putImageData(context.getImageData(0, 0, 100, 100), 0, 0);
    expect(recorded.ink).toBeGreaterThan(500);
    expect((await opened.screenshot()).differences(recorded)).toBe(0);
  },
);

test("a canvas has a GraphicsLayer of its own", async () => {
  const { opened } = await openCanvas();
  expect(opened.dump("graphics")).toMatch(/GraphicsLayer.*canvas/);
});

test("a canvas that is redrawn whole goes as lists, with each glyph only once", async () => {
  const { context, next } = await watchFrames();
  const glyphsSent = [
    () => context.clearRect(0, 0, 100, 100),
    () => context.fillRect(-1, 0, 200, 100),
    () => context.reset(),
  ].map((clear) => {
    clear();
    context.fillText("abab", 5, 20);
    const content = next();
    return content && "list" in content ? content.added.length : "pixels";
  });
  expect(glyphsSent).toEqual([2, 0, 0]);
  expect(next()).toBeUndefined();
});

test("a canvas that is added to sends only the pixels around the change", async () => {
  const { context, next } = await watchFrames();
  const frames = [0, 10, 20].map((x) => {
    context.fillRect(x, 40, 5, 5);
    return next();
  });
  expect(frames[2]).toMatchObject({ area: { left: 19, top: 39, right: 26, bottom: 46 } });
  context.clearRect(0, 0, 100, 100);
  expect(next()).toHaveProperty("list");
});

test("drawing adds up on screen from frame to frame", async () => {
  const { opened, context } = await openCanvas();
  for (let frame = 1; frame <= 4; frame++) {
    context.fillRect(frame * 10, 0, 5, 2);
    expect((await opened.screenshot()).ink).toBe(frame * 10);
  }
});

test("images that are no longer drawn are dropped", async () => {
  const { context, next, detached } = await watchFrames();
  const source = detached(1000, 1000);
  let held = 0;
  for (let frame = 0; frame < 6; frame++) {
    source.fillRect(0, 0, 1, 1);
    context.reset();
    context.drawImage(source.canvas, 0, 0);
    const { added, dropped } = next() as CanvasContent & { list: unknown };
    held += added.length - dropped.length;
  }
  expect(held).toBe(2);
});

test("a hidden canvas is released, asks for no frame when out of the document, and comes back as it was", async () => {
  const { opened, context, canvases, detached } = await openCanvas();
  context.fillRect(0, 0, 10, 10);
  await opened.screenshot();
  context.canvas.setAttribute("style", "display: none");
  expect(opened.page.updateRendering()?.releasedStreams).toHaveLength(1);
  opened.page.onChange = () => expect.unreachable();
  detached(5, 5).fillRect(0, 0, 5, 5);
  expect(canvases.take().canvases).toEqual([]);
  opened.page.onChange = () => {};
  context.canvas.setAttribute("style", "display: block");
  expect(opened.page.updateRendering()?.canvases).toHaveLength(1);
});

test("the bitmap is stretched over the element's box, and a new size clears it", async () => {
  const { opened, context } = await openCanvas();
  context.fillRect(0, 0, 100, 100);
  await opened.screenshot();
  context.canvas.setAttribute("style", "display: block; width: 40px; height: 20px");
  context.canvas.setAttribute("width", "10");
  expect((await opened.screenshot()).ink).toBe(0);
  context.fillRect(0, 0, 10, 100);
  expect((await opened.screenshot()).count("#000000")).toBe(800);
});

test("a canvas that is too large shows nothing, and the page goes on", async () => {
  const { opened, context } = await openCanvas();
  context.canvas.setAttribute("width", "2000000000");
  context.fillRect(0, 0, 50, 50);
  expect([context.isContextLost(), (await opened.screenshot()).ink, ...context.getImageData(0, 0, 1, 1).data]).toEqual([
    true,
    0,
    0,
    0,
    0,
    0,
  ]);
});
