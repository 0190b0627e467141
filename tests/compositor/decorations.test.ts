import { expect, test } from "vitest";
import { showLive } from "./live-page";

const BOX = '<div style="width: 100px; height: 100px; background: #00f; will-change: transform"></div>';
const RED_SQUARE = {
  width: 2,
  height: 2,
  data: new Uint8Array(16).map((_, at) => (at % 4 === 0 || at % 4 === 3 ? 255 : 0)),
};

test("an overlay shows on the display and not in screenshots, and leaves no trace", async () => {
  const live = await showLive(BOX);
  await live.workIn(50, () => live.compositor.setOverlay(RED_SQUARE));
  expect([live.display.glass.at(1, 1), (await live.page.screenshot()).at(1, 1)]).toEqual(["#ff0000", "#0000ff"]);
  await live.workIn(50, () => live.compositor.setOverlay(RED_SQUARE, { name: "cursor", x: 199, y: 20 }));
  expect(live.display.glass.count("#ff0000")).toBe(6);
  await live.workIn(50, () => live.compositor.setOverlay(null));
  expect(live.display.glass.count("#ff0000")).toBe(2);
});

test("a translucent overlay lets the page show through", async () => {
  const live = await showLive(BOX);
  const veil = { width: 1, height: 1, data: Uint8Array.of(255, 0, 0, 128) };
  await live.workIn(50, () => live.compositor.setOverlay(veil));
  expect(live.display.glass.at(0, 0)).toBe("#80007f");
});

test("damage flashes, fades and comes to rest", async () => {
  const live = await showLive(`${BOX}<div style="height: 999px"></div>`);
  live.compositor.inspect({ explode: 0, flashDamage: true });
  await live.workIn(50, () => live.wheel(10));
  expect([live.display.glass.at(50, 50) === "#0000ff", live.display.glass.at(150, 120)]).toEqual([false, "#ffffff"]);
  await live.clock.advance(2000);
  expect(live.display.glass.at(50, 50)).toBe("#0000ff");
  expect(await live.workIn(500)).toMatchObject({ frames: 0 });
});

test("layers that were pulled apart come back to the same picture", async () => {
  const live = await showLive(BOX);
  const flat = await live.page.screenshot();
  await live.workIn(50, () => live.compositor.inspect({ explode: 1, flashDamage: false }));
  expect(live.display.glass.count("#0000ff")).toBeGreaterThan(1000);
  expect(live.display.glass.count("#0000ff")).toBeLessThan(8000);
  await live.workIn(50, () => live.compositor.inspect({ explode: 0, flashDamage: false }));
  expect(live.display.glass.differences(flat)).toBe(0);
});

test("the view's background lies under a page that has none", async () => {
  const live = await showLive(BOX, { compositor: { background: 0xff112233 } });
  expect(live.display.glass.at(150, 120)).toBe("#332211");
});
