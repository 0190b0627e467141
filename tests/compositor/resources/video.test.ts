import { expect, test, vi } from "vitest";
import type { VideoDecoder } from "../../../compositor/options";
import { ResourceLoader } from "../../../document/loading/resource-loader";
import { showLive } from "../live-page";

const FRAME = 40;
const FRAMES = 25;

/** A second of video whose frames have their number as their red. */
async function play(attributes: string, breaksAt = (_index: number) => false) {
  const decoded: number[] = [];
  const videoDecoder: VideoDecoder = {
    open(_source, from) {
      let index = Math.floor(from / FRAME) - 1;
      return {
        async next() {
          if (breaksAt(++index)) throw new Error("it is damaged");
          decoded.push(index);
          const data = new Uint8Array(new Uint32Array(64).fill(0xff008000 + index).buffer);
          return index < FRAMES ? { width: 8, height: 8, data, time: index * FRAME, duration: FRAME } : null;
        },
        close() {},
      };
    },
  };
  const opening = vi
    .spyOn(ResourceLoader.prototype, "openVideo")
    .mockResolvedValue({ source: { url: "film.mp4" }, width: 8, height: 8 });
  const live = await showLive(`<video src="film.mp4" width="100" height="100" ${attributes}></video>`, {
    compositor: { videoDecoder },
  });
  opening.mockRestore();
  await live.clock.advance(2 * FRAME + 10);
  return { ...live, decoded, shown: () => live.display.glass.rgb(50, 50)[0] };
}

test("a frame of video costs no layout, paint or raster, and nothing is drawn between frames", async () => {
  const video = await play("autoplay");
  const before = video.shown();
  const work = await video.workIn(20 * FRAME);
  expect(work).toMatchObject({
    commits: 0,
    tilesRasterized: 0,
    frames: 20,
    videoFramesShown: 20,
    videoFramesDropped: 0,
  });
  expect(work.pixelsComposited).toBe(20 * 100 * 100);
  expect(video.shown()).toBe(before + 20);
  expect(video.page.page.updateRendering()).toBeNull();
});

test("it rests on its last frame", async () => {
  const video = await play("autoplay");
  await video.clock.advance(1200);
  expect(video.shown()).toBe(FRAMES - 1);
  expect(await video.workIn(1000)).toMatchObject({ frames: 0, timersSet: 0 });
});

test("it loops in step with the clock", async () => {
  const video = await play("autoplay loop");
  const before = video.shown();
  await video.clock.advance(3 * FRAMES * FRAME + 5 * FRAME);
  expect(video.shown()).toBe(before + 5);
});

test("late frames are dropped, and the rest stay on time", async () => {
  const video = await play("autoplay");
  video.display.frameCost = 100;
  const work = await video.workIn(700);
  expect(work.videoFramesDropped).toBeGreaterThan(5);
  video.display.frameCost = 0;
  await video.clock.advance(100);
  expect(Math.abs(video.shown() - Math.min(video.clock.now / FRAME, FRAMES - 1))).toBeLessThan(2);
});

test("a video that is out of sight is not decoded", async () => {
  const video = await play('autoplay style="margin-top: 900px"');
  expect(await video.workIn(500)).toMatchObject({ frames: 0, timersSet: 0 });
  expect(video.decoded).toEqual([]);
});

test("a damaged video is reported once, and what is under it shows", async () => {
  const video = await play('autoplay loop style="background: #00f"', (index) => index === 5);
  await video.clock.advance(2000);
  expect(video.warnings).toEqual(["cannot play film.mp4: it is damaged"]);
  expect(video.display.glass.at(50, 50)).toBe("#0000ff");
});

test("a decoder that dies before its first frame of a new lap is replaced", async () => {
  let laps = 0;
  const video = await play("autoplay loop", (index) => index === 0 && ++laps === 2);
  await video.clock.advance(1200);
  expect(await video.workIn(5 * FRAME)).toMatchObject({ videoFramesShown: 5 });
  expect([laps > 1, video.warnings]).toEqual([true, []]);
});
