import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { projectRoot } from "../../build/project";
import { run, vitrine } from "../support/command";
import { makeFolder } from "../support/folder";
import { PATIENCE, RunningKiosk } from "../support/kiosk";
import { Picture } from "../support/picture";
import { serve } from "../support/server";

const POSTER = readFileSync(new URL("../document/images/files/grey.png", import.meta.url));

/** A folder with a page and `clip.NAME`: 64×48, and red, green and blue for a second each. */
async function makeSite(attributes: string, extension = "mp4", size = "64x48") {
  const folder = makeFolder({
    "index.html": `<!doctype html><body style="margin: 0"><video ${attributes}></video>`,
    "poster.png": POSTER,
  });
  const colors = ["red", "lime", "blue"].flatMap((color) => ["-f", "lavfi", "-i", `color=${color}:s=${size}:r=25:d=1`]);
  const { status, stderr } = await run(
    "ffmpeg",
    [...colors, "-filter_complex", "concat=n=3", "-pix_fmt", "yuv420p", `clip.${extension}`],
    folder,
  );
  expect(status, stderr).toBe(0);
  return folder;
}

async function draw(folder: string, { time = 0, page = ".", env = {} } = {}) {
  const { status, stderr } = await vitrine(
    ["render", page, "-o", "out.png", "--size", "100x100", "--time", String(time)],
    folder,
    env,
  );
  expect(status, stderr).toBe(0);
  const picture = Picture.fromPng(readFileSync(join(folder, "out.png")));
  const color = picture
    .rgb(10, 10)
    .map((value) => (value < 20 ? "0" : value > 235 ? "f" : "8"))
    .join("");
  return { color, ink: picture.ink, stderr };
}

test.each([
  [0, "f00"],
  [999, "f00"],
  [1000, "0f0"],
  [2500, "00f"],
  [4100, "0f0"],
])("at %i ms a looping video shows its frame, at its natural size", async (time, color) => {
  expect(await draw(await makeSite("src=clip.mp4 autoplay loop poster=poster.png"), { time })).toEqual({
    color,
    ink: 64 * 48,
    stderr: "",
  });
});

test("a video that has ended keeps its last frame", async () => {
  expect((await draw(await makeSite("src=clip.webm autoplay", "webm"), { time: 9000 })).color).toBe("00f");
});

test("without autoplay it shows its poster, or else its first frame", async () => {
  expect((await draw(await makeSite("src=clip.mp4 poster=poster.png"), { time: 1500 })).color).toBe("888");
  expect((await draw(await makeSite("src=clip.mp4"), { time: 1500 })).color).toBe("f00");
});

test("the first source that plays is taken", async () => {
  const folder = await makeSite("autoplay><source src=gone.webm><source src=clip.mp4");
  expect(await draw(folder)).toMatchObject({ color: "f00", stderr: "" });
});

test.each(["mp4", "webm"])("a remote %s plays", async (extension) => {
  const folder = await makeSite(`src=clip.${extension} autoplay`, extension);
  const origin = await serve(({ url }, response) => response.end(readFileSync(join(folder, url as string))));
  expect(await draw(folder, { page: `${origin}/index.html`, time: 1500 })).toMatchObject({ color: "0f0", stderr: "" });
});

test("a damaged file shows the poster and says why", async () => {
  const folder = await makeSite("src=clip.mp4 autoplay poster=poster.png");
  writeFileSync(join(folder, "clip.mp4"), readFileSync(join(folder, "clip.mp4")).subarray(0, 200));
  expect(await draw(folder)).toMatchObject({
    color: "888",
    stderr: expect.stringMatching(/^.*clip\.mp4: the file is damaged.*\n$/),
  });
});

test("without FFmpeg it shows the poster and says what to install", async () => {
  const folder = await makeSite("src=clip.mp4 autoplay poster=poster.png");
  expect(await draw(folder, { env: { PATH: folder } })).toMatchObject({
    color: "888",
    stderr: expect.stringContaining("Debian: ffmpeg"),
  });
});

test("neither a path nor a playlist leads the decoder out of the root", async () => {
  const outside = join(await makeSite("", "ts"), "clip.ts");
  const folder = await makeSite(`autoplay poster=poster.png><source src="file://${outside}"><source src=list.m3u8`);
  writeFileSync(
    join(folder, "list.m3u8"),
    `#EXTM3U\n#EXT-X-TARGETDURATION:3\n#EXTINF:3,\n${outside}\n#EXT-X-ENDLIST\n`,
  );
  expect(await draw(folder)).toMatchObject({
    color: "888",
    stderr: expect.stringMatching(/inside the root folder.*\n.*not supported/),
  });
});

const ROUNDS = Number(process.env.FAULT_ROUNDS ?? 2);

test("a decoder that is killed is replaced, and no frame lacks the video", { timeout: 60_000 * ROUNDS }, async () => {
  // Frames larger than a pipe holds keep the decoder running until its last one is shown.
  const folder = await makeSite("src=clip.mp4 autoplay loop", "mp4", "640x480");
  const backend = ["--backend", join(projectRoot, "tests/support/recording-backend.mjs"), "--device", "frames"];
  writeFileSync(join(folder, "frames"), "");
  const kiosk = new RunningKiosk([".", "--size", "640x480", ...backend], folder);
  const frames = () => readFileSync(join(folder, "frames"), "utf8").split("\n").slice(0, -1);
  const decoders = async () =>
    (await run("pgrep", ["-x", "ffmpeg", "-P", String(kiosk.process.pid)])).stdout.match(/\d+/g) ?? [];
  const playsOn = () => expect.poll(() => frames().length, PATIENCE).toBeGreaterThan(frames().length + 8);
  await playsOn();
  for (let killed = 0; killed < ROUNDS; ) {
    const [pid] = await decoders();
    if (pid && (await run("kill", ["-KILL", pid])).status === 0) killed++;
    await playsOn();
  }
  expect([kiosk.stderr, frames().filter((frame) => frame === "ffffff")]).toEqual(["", []]);
});

test("a video's name stays a name among FFmpeg's arguments", async () => {
  const name = "-i concat:a|b; $(c) '%d#.ts";
  const folder = await makeSite(`autoplay><source src="./${encodeURIComponent(name)}"`, "ts");
  renameSync(join(folder, "clip.ts"), join(folder, name));
  expect(await draw(folder)).toMatchObject({ color: "f00", stderr: "" });
});
