import { setTimeout } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { builtPath } from "../build/built";
import { Compositor } from "../compositor/compositor";
import type { RasterThreadStart } from "../compositor/options";
import { decodingAhead } from "../document/canvas/canvas-engine";
import type { Embedder } from "../document/page/embedder";
import { Page } from "../document/page/page";
// Without the extension, tsx would look for a native addon.
import { nodeFontFiles } from "../document/text/fonts/font-files.node.js";
import { FontStore } from "../document/text/fonts/font-store";
import type { Commit } from "../layers/commit/commit";
import { HeadlessBackend } from "../platform-backends/headless/headless-backend";
import { imageDecoder } from "../shell/threads/image-decoder";
import { builtModule } from "../tests/support/built-module";
import { printTable } from "./print-table";
import { median, withSpread } from "./statistics";

const SCREEN = { width: 1920, height: 1080, scale: 1 };
const FRAMES_A_ROUND = 30;

const MARKUP = `<!doctype html><style>
  body { margin: 0; padding: 24px; height: 1032px; background: linear-gradient(160deg, #123, #456); color: white;
    display: grid; grid-template: repeat(4, 1fr) / repeat(6, 1fr); gap: 24px; font: 18px sans-serif }
  div { padding: 16px; border: 2px solid #8cf; border-radius: 16px; box-shadow: 0 6px 18px #000;
    background: radial-gradient(circle at top, #48a8, #2348) }
</style>${`<div><h2>Platform</h2>${"The next train calls at every station. ".repeat(4)}</div>`.repeat(24)}`;

function unused(): never {
  throw new Error("the page has no images, scripts or other files");
}

async function commitPage(): Promise<Commit> {
  const resource = { url: "about:bench", bytes: Buffer.from(MARKUP), mimeType: "text/html", charset: "" };
  const page = await Page.open(resource, {
    engine: {
      treeModule: builtModule("tree"),
      fontStore: new FontStore(builtModule("harfbuzz"), nodeFontFiles(builtPath("fonts"), [])),
      startScripts: unused,
      canvas: { raster: unused, ...decodingAhead(unused) },
    },
    // Only scripts and input call on it.
    embedder: {} as Embedder,
    isTrusted: false,
    viewport: SCREEN,
    isLive: false,
    sink: { warn: console.warn, ignore: console.warn },
    host: { fetch: unused },
  });
  await page.finishLoading();
  const commit = page.updateRendering();
  page.close();
  if (!commit) throw new Error("the page drew nothing");
  return commit;
}

function startRasterThread(start: RasterThreadStart): Worker {
  const { port1, port2 } = new MessageChannel();
  port1.postMessage(start);
  return new Worker(builtPath("raster-thread.cjs"), {
    workerData: port2,
    transferList: [port2 as never],
    execArgv: [],
  });
}

function openCompositor(threads: number): Promise<Compositor> {
  return Compositor.create({
    backend: new HeadlessBackend(SCREEN),
    renderer: "software",
    rasterModule: builtModule("raster"),
    rasterThreads: { limit: threads - 1, start: startRasterThread },
    imageDecoder: imageDecoder(unused),
    manualClock: false,
    events: { warning: console.warn, pageFailed: console.error },
  });
}

/** The commit opens a new page each time, so no tile is kept. Gives the median milliseconds of planning and drawing. */
async function timeRedraws(compositor: Compositor, commit: Commit): Promise<number> {
  const frames: number[] = [];
  while (frames.length < FRAMES_A_ROUND) {
    const before = compositor.stats();
    const { port1, port2 } = new MessageChannel();
    compositor.openPage(port2);
    port1.postMessage({ type: "commit", commit });
    while (compositor.stats().work.frames === before.work.frames) await setTimeout(1);
    const stages = ["plan", "raster", "composite"] as const;
    const { times } = compositor.stats();
    frames.push(stages.reduce((sum, stage) => sum + times[stage] - before.times[stage], 0));
  }
  return median(frames);
}

/** A whole screen of cards, rasterized and composited on one thread and on two. */
export async function benchThreads(rounds: number): Promise<void> {
  const commit = await commitPage();
  const compositors = [await openCompositor(1), await openCompositor(2)];
  const times: number[][] = [[], []];
  // The first round starts the second thread, and lets V8 optimize.
  for (let round = 0; round <= rounds; round++) {
    for (const [index, compositor] of compositors.entries()) {
      const time = await timeRedraws(compositor, commit);
      if (round > 0) times[index].push(time);
    }
  }
  const hasStarted = compositors[1].stats().rasterThreads === 1;
  for (const compositor of compositors) compositor.close();
  if (!hasStarted) return console.log("A redraw is too quick here for a second thread to be started.\n");
  const ratio = (median(times[0]) / median(times[1])).toFixed(2);
  printTable(
    ["Milliseconds", "One thread", "Two threads", "Speed-up"],
    [["A whole-screen redraw", ...times.map((all) => withSpread(all, 1)), ratio]],
  );
}
