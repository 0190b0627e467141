import { describe, expect, test, vi } from "vitest";
import type { CompositorMessage, PageMessage, PagePort } from "../../layers/commit/messages";
import { type LivePage, showLive } from "./live-page";

const box = (style: string) => `<style>
  @keyframes slide { to { transform: translateX(400px) rotate(90deg) } }
  @keyframes fade { from { opacity: 0 } }
  @keyframes grow { to { scale: 3 } }
</style><p>Some text under it</p><div style="position: absolute; top: 0; width: 40px; height: 40px; background: red; ${style}">Hi</div>`;

const MOVING = box("animation: slide 20s linear infinite");

test("a still page costs no timer and no frame", async () => {
  const live = await showLive(box(""));
  expect(live.display.glass.at(35, 35)).toBe("#ff0000");
  expect(await live.workIn(5000)).toMatchObject({ frames: 0, timersSet: 0 });
  expect(live.clock.timers.size).toBe(0);
});

test.each(["slide", "fade", "grow"])("the animation %s costs no style, layout, paint or raster", async (name) => {
  const live = await showLive(box(`animation: ${name} 1s linear infinite alternate`), { width: 500 });
  const { page } = live.page;
  const chunks = page.tree.exports.countRecordedChunks();
  page.onChange = vi.fn();
  const work = await live.workIn(1500);
  expect(work).toMatchObject({ commits: 0, tilesRasterized: 0, droppedFrames: 0, timersSet: 0 });
  expect(work.frames).toBeGreaterThanOrEqual(89);
  expect(page.onChange).not.toHaveBeenCalled();
  page.time = live.clock.now;
  expect(page.updateRendering()).toBeNull();
  expect(page.tree.exports.countRecordedChunks()).toBe(chunks);
});

test("a layer that is out of sight when its animation starts is rasterized then, and not when it arrives", async () => {
  const live = await showLive(box("left: -300px; animation: slide 1s linear forwards"));
  expect(live.display.glass.count("#ff0000")).toBe(0);
  expect(await live.workIn(1100)).toMatchObject({ tilesRasterized: 0 });
  expect(live.display.glass.count("#ff0000")).toBeGreaterThan(1000);
});

describe("an animation far below the screen", () => {
  test.each(["slide", "fade", "grow"])("costs no timer, and runs once it is scrolled to: %s", async (name) => {
    const live = await showLive(box(`top: 2000px; animation: ${name} 4s linear infinite`));
    expect(await live.workIn(300)).toMatchObject({ frames: 0, timersSet: 0 });
    await live.workIn(600, () => live.wheel(3000));
    expect((await live.workIn(300)).frames).toBeGreaterThan(15);
  });

  test.each([
    ["to { translate: 0 -1950px }", "linear"],
    ["to { transform: scale(4) translateY(-490px) }", "linear"],
    ["to { translate: 0 -975px }", "linear(0, 2)"],
    ["to { rotate: 180deg }", "linear; transform-origin: 20px -950px"],
  ])("still arrives by %s", async (keyframes, rest) => {
    const style = `<style>@keyframes arrive { ${keyframes} }</style>`;
    const live = await showLive(style + box(`top: 2000px; animation: arrive 1s forwards ${rest}`));
    await live.workIn(1100);
    expect(live.display.glass.count("#ff0000")).toBeGreaterThan(1000);
  });
});

test("a growing layer is rasterized at its largest scale", async () => {
  const { compositor } = await showLive(box("animation: grow 1s"));
  expect(compositor.stats().layers.map(({ rasterScale }) => rasterScale)).toContain(3);
});

test("a layer that a script zooms is rasterized in steps, and exactly once it rests", async () => {
  const live = await showLive(box("will-change: transform"));
  const element = [...live.page.page.document.descendantElements()].at(-1);
  const style = element?.getAttribute("style");
  const work = await live.workIn(200, async () => {
    for (let frame = 1; frame <= 60; frame++) {
      element?.setAttribute("style", `${style}; scale: ${1 + frame / 40}`);
      await live.page.update();
      await live.clock.advance(17);
    }
  });
  expect(work.frames).toBeGreaterThanOrEqual(60);
  expect(work.tilesRasterized).toBeLessThanOrEqual(6);
  expect(live.compositor.stats().layers.at(-1)?.rasterScale).toBe(2.5);
  expect(live.clock.timers.size).toBe(0);
});

test("only the damage is composited", async () => {
  const live = await showLive(MOVING, { width: 800, height: 600 });
  const { frames, pixelsComposited } = await live.workIn(200);
  expect(pixelsComposited / frames).toBeLessThan(50 * 50);
});

test("an animation sleeps through its delay, and rests after its end", async () => {
  const live = await showLive(box("animation: fade 500ms 1s"));
  expect(await live.workIn(900)).toMatchObject({ frames: 0, timersSet: 0 });
  expect((await live.workIn(700)).frames).toBeGreaterThanOrEqual(29);
  expect(await live.workIn(1000)).toMatchObject({ frames: 0, timersSet: 0 });
  expect(live.display.glass.at(35, 35)).toBe("#ff0000");
});

test.each([
  ["steps", "animation: fade 1s steps(2) infinite", 6],
  ["keyframes of one value", "animation: hold 1s linear infinite", 20],
])("an animation sleeps between %s", async (_, style, frames) => {
  const live = await showLive(`<style>@keyframes hold { 0%, 90% { opacity: 0.5 } }</style>${box(style)}`);
  const work = await live.workIn(3000);
  expect(work.timersSet).toBeLessThan(20);
  expect(Math.abs(work.frames - frames)).toBeLessThanOrEqual(2);
});

test("nothing is drawn while the display is hidden", async () => {
  const live = await showLive(MOVING);
  expect(await live.workIn(500, () => live.display.change({ visible: false }))).toMatchObject({ frames: 0 });
  expect((await live.workIn(500, () => live.display.change({ visible: true }))).frames).toBeGreaterThan(28);
});

describe("against a 60 Hz display", () => {
  const rateOf = async ({ display, clock }: LivePage) => {
    await clock.advance(200);
    const before = display.framesShown;
    await clock.advance(2000);
    return (display.framesShown - before) / 2;
  };

  test.each([
    [5, 60],
    [16, 60],
    [18, 55.5],
    [25, 40],
    [40, 25],
  ])("frames that take %i ms come %f times a second", async (cost, rate) => {
    const live = await showLive(MOVING);
    live.display.frameCost = cost;
    expect(Math.abs((await rateOf(live)) - rate)).toBeLessThanOrEqual(1);
  });

  test("a frame is drawn while a slow display works on the one before", async () => {
    const live = await showLive(MOVING);
    Object.assign(live.display, { frameCost: 10, displayCost: 20 });
    expect(await rateOf(live)).toBeGreaterThanOrEqual(49);
  });

  test("late frames count as dropped", async () => {
    const live = await showLive(MOVING);
    live.display.frameCost = 25;
    expect(Math.abs((await live.workIn(1000)).droppedFrames - 20)).toBeLessThanOrEqual(2);
  });

  /** Stands in for a page that asks for frame after frame. Gives the times that it was told. */
  const requestFrames = ({ compositor, clock }: LivePage, cost: number) => {
    const times: number[] = [];
    let send: (event: { data: PageMessage }) => void = () => {};
    const answer = () => {
      send({ data: { type: "commit", commit: { serial: times.length + 1, words: new Int32Array() } } });
      send({ data: { type: "request-frame" } });
    };
    const port: PagePort = {
      addEventListener(_, listener) {
        send = listener;
      },
      start: () => clock.at(clock.now, answer),
      close() {},
      postMessage(message: CompositorMessage) {
        if (message.type === "begin-frame") times.push(message.time);
        clock.at(clock.now + cost, answer);
      },
    };
    compositor.openPage(port);
    return times;
  };

  test.each([
    [1, 60],
    [18, 55.5],
  ])("a page whose frames take %i ms gets %f a second, at the times of refreshes", async (cost, rate) => {
    const live = await showLive("");
    const times = requestFrames(live, cost);
    await live.clock.advance(2000);
    expect(Math.abs(times.length / 2 - rate)).toBeLessThanOrEqual(1);
    expect(new Set(times.map((time) => Math.round(time * 0.06))).size).toBe(times.length);
    for (const time of times) expect(time * 0.06).toBeCloseTo(Math.round(time * 0.06), 3);
  });
});
