import { expect, test } from "vitest";
import { type LivePage, showLive } from "./live-page";

/** A red line at y = 140 shows how far its scroller has gone. */
const mark = (height: number) =>
  `<div style="height: ${height}px; padding-top: 140px"><div style="height: 1px; background: #f00"></div></div>`;
const LONG = mark(3000);
const NESTED = `<div style="width: 100px; height: 150px; overflow: auto">${mark(60)}</div><div style="height: 1000px"></div>`;

function rowOf({ display }: LivePage, color: string, x = 20): number {
  return Array.from({ length: 150 }, (_, y) => display.glass.at(x, y)).indexOf(color);
}

const offsetOf = (live: LivePage) => 140 - rowOf(live, "#ff0000");

async function drag(live: LivePage, from: number, to: number, milliseconds: number): Promise<void> {
  live.touch("down", 50, from);
  for (let step = 1; step <= 5; step++) {
    await live.clock.advance(milliseconds / 5);
    live.touch("move", 50, from + ((to - from) * step) / 5);
  }
}

test("a wheel scrolls with no commit and no help from the page", async () => {
  const live = await showLive(LONG);
  expect(await live.workIn(50, () => live.wheel(30))).toMatchObject({ commits: 0, tilesRasterized: 0 });
  expect(offsetOf(live)).toBe(30);
});

test("the page hears of a scroll, and paints nothing for it", async () => {
  const live = await showLive(LONG);
  const { page } = live.page;
  const chunks = page.tree.exports.countRecordedChunks();
  await live.workIn(50, () => live.wheel(30));
  expect(page.geometry.viewportMetrics().scrollTop).toBe(30);
  await live.page.update();
  expect(page.tree.exports.countRecordedChunks()).toBe(chunks);
});

test("the page's own scroll costs no paint and no raster", async () => {
  const live = await showLive(LONG);
  const { page } = live.page;
  const chunks = page.tree.exports.countSentChunks();
  page.geometry.scrollTo(null, 0, 70, false);
  expect(await live.workIn(50, () => live.page.update())).toMatchObject({ commits: 1, frames: 1, tilesRasterized: 0 });
  expect(offsetOf(live)).toBe(70);
  expect(page.tree.exports.countSentChunks()).toBe(chunks);
});

test("a scroll that crosses the page's own on the way leaves both at the page's offset", async () => {
  const live = await showLive(LONG);
  live.wheel(30);
  live.page.page.geometry.scrollTo(null, 0, 100, false);
  await live.workIn(100, () => live.page.update());
  expect([offsetOf(live), live.page.page.geometry.viewportMetrics().scrollTop]).toEqual([100, 100]);
});

test("a nested scroller goes first, and the page takes over at its end", async () => {
  const live = await showLive(NESTED);
  await live.workIn(50, () => live.wheel(500));
  expect(offsetOf(live)).toBe(50);
  await live.workIn(50, () => live.wheel(20));
  expect(offsetOf(live)).toBe(70);
});

test("overscroll-behavior keeps the page from taking over", async () => {
  const live = await showLive(`<style>div { overscroll-behavior: contain }</style>${NESTED}`);
  for (const delta of [500, 20]) await live.workIn(50, () => live.wheel(delta));
  expect(offsetOf(live)).toBe(50);
});

test("scrollbar-width: none on the root hides the page's bars", async () => {
  const live = await showLive(`<style>html { scrollbar-width: none }</style>${LONG}`);
  await live.workIn(50, () => live.wheel(10));
  expect([offsetOf(live), live.display.glass.at(195, 15)]).toEqual([10, "#ffffff"]);
});

test("overflow: hidden does not scroll for the user", async () => {
  const live = await showLive(`<div style="height: 150px; overflow: hidden">${LONG}</div>`);
  expect(await live.workIn(50, () => live.wheel(30))).toMatchObject({ frames: 0 });
});

test("content follows a drag, whose pointer the page is told to forget", async () => {
  const live = await showLive(LONG);
  await drag(live, 120, 70, 100);
  await live.clock.advance(200);
  live.touch("up", 50, 70);
  await live.clock.advance(500);
  expect(offsetOf(live)).toBe(50);
  expect(live.inputs).toMatchObject([{ phase: "down" }, { phase: "cancel" }]);
});

test("a tap that wobbles stays a tap", async () => {
  const live = await showLive(LONG);
  await drag(live, 100, 95, 50);
  live.touch("up", 50, 95);
  await live.clock.advance(100);
  expect(offsetOf(live)).toBe(0);
  expect(live.inputs.at(-1)).toMatchObject({ phase: "up" });
});

test("a fling glides on, slows down and comes to rest", async () => {
  const live = await showLive(LONG);
  await drag(live, 120, 100, 100);
  live.touch("up", 50, 100);
  const offsets = [20];
  for (const wait of [150, 150, 3000]) {
    await live.clock.advance(wait);
    offsets.push(offsetOf(live));
  }
  expect(offsets[1] - offsets[0]).toBeGreaterThan(offsets[2] - offsets[1]);
  expect(offsets[3]).toBe(85);
  expect(await live.workIn(1000)).toMatchObject({ frames: 0, timersSet: 0 });
});

test("a touch stops a fling, and is no tap", async () => {
  const live = await showLive(LONG);
  await drag(live, 120, 100, 100);
  live.touch("up", 50, 100);
  await live.clock.advance(100);
  live.touch("down", 50, 50);
  live.touch("up", 50, 50);
  await live.clock.advance(2000);
  expect(offsetOf(live)).toBeLessThan(45);
  expect(live.inputs.at(-1)).toMatchObject({ phase: "cancel" });
});

test("fixed and sticky boxes keep their places in the very frame that scrolls", async () => {
  const live =
    await showLive(`<div style="position: fixed; top: 100px; width: 40px; height: 5px; background: #00f"></div>
    <div style="margin-top: 50px; height: 200px"><div style="position: sticky; top: 10px; height: 20px; background: #0f0"></div></div>
    <div style="height: 1000px"></div>`);
  const rows = [];
  for (const delta of [30, 100, 95]) {
    await live.workIn(17, () => live.wheel(delta));
    rows.push([rowOf(live, "#0000ff"), rowOf(live, "#00ff00")]);
    await live.clock.advance(50);
  }
  expect(rows).toEqual([
    [100, 20],
    [100, 10],
    [100, 5],
  ]);
});

test("a bar overlays the content while the user scrolls, and then fades", async () => {
  const live = await showLive(LONG);
  const thumb = () => live.display.glass.at(195, 15);
  expect(thumb()).toBe("#ffffff");
  await live.workIn(50, () => live.wheel(10));
  expect(thumb()).not.toBe("#ffffff");
  await live.clock.advance(1200);
  expect(thumb()).toBe("#ffffff");
});

test("tiles that have been scrolled far away are given up, though the budget has room", async () => {
  const live = await showLive('<div style="height: 9000px; background: linear-gradient(90deg, #00f, #0ff)"></div>');
  for (let step = 0; step < 20; step++) await live.workIn(17, () => live.wheel(300));
  expect(live.compositor.stats().tileBytes).toBeLessThanOrEqual(3 * 258 * 200 * 4);
});

test("tiles stay within their budget while a page of 200,000 px scrolls", async () => {
  const rows = '<div style="height: 100px; background: linear-gradient(#00f, #0ff)"></div>'.repeat(2000);
  const tileBudget = 2 ** 21;
  const live = await showLive(`${rows}<div style="height: 10px; background: #f00"></div>`, {
    height: 600,
    compositor: { tileBudget },
  });
  for (let step = 0; step < 200; step++) {
    await live.workIn(17, () => live.wheel(1000));
    expect(live.compositor.stats().tileBytes).toBeLessThanOrEqual(tileBudget);
  }
  await live.clock.advance(50);
  expect(live.display.glass.at(20, 595)).toBe("#ff0000");
  expect(live.compositor.stats().work.pixelsRasterized * 4).toBeGreaterThan(40 * tileBudget);
  expect(live.compositor.stats().layers.every(({ rasterScale }) => rasterScale === 1)).toBe(true);
});
