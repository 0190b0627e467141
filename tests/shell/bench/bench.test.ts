import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { noWork } from "../../../compositor/stats";
import { htmlReport } from "../../../shell/bench/html-report";
import { reportOn } from "../../../shell/bench/report";
import { textReport } from "../../../shell/bench/text-report";
import { vitrine } from "../../support/command";
import { makeFolder } from "../../support/folder";

/** A second in which the page's thread spent 1, 2, … 100 times `layout` milliseconds on its hundred frames. */
function recordingOf({ layout, dropped = 0, frames = 100, name = "page" }) {
  const traced = (stage, time) =>
    Array.from({ length: frames }, (_, i) => ({
      end: 10 * i + 9,
      spans: [{ stage, start: 10 * i, end: 10 * i + time(i), busy: time(i) }],
      counts: noWork(),
    }));
  const stats = (work) => ({
    renderer: "software",
    work: { ...noWork(), ...work },
    rasterThreads: 0,
    tileBytes: 0,
    imageBytes: 0,
    layers: [],
  });
  return {
    page: name,
    viewport: { width: 100, height: 100, scale: 1 },
    refreshInterval: 10,
    machine: "a board",
    firstFrame: 200,
    start: 0,
    end: 1000,
    cpuTime: 250,
    residentBytes: 2 ** 26,
    pageFrames: traced("layout", (i) => (i + 1) * layout),
    compositorFrames: traced("raster", () => 1),
    before: stats({ frames: 5 }),
    after: stats({ frames: 5 + frames, droppedFrames: dropped, pixelsRasterized: frames * 2500 }),
    layers: { class: "GraphicsLayer", node: name, rect: [0, 0, 100, 100], details: ["root"], children: [] },
  };
}

test("a report has percentiles by rank, and names the stage that cost most", () => {
  const report = reportOn(recordingOf({ layout: 0.2, dropped: 30 }));
  expect(report).toMatchObject({ framesPerSecond: 100, cpuPercent: 25, megabytes: { resident: 64 } });
  expect(report.threads.page.stages).toEqual({ layout: { median: 10, p95: 19, p99: 19.8, total: 1010 } });
  expect(report.verdict).toMatch(/^The page stutters.* 30 dropped.* page thread needs up to 19\.0 ms of the 10\.0 ms/);
  expect(report.costliestCause).toMatch(/^Layout costs most, 10\.1 ms a frame/);
});

test("a smooth page and a still one are told so", () => {
  const smooth = reportOn(recordingOf({ layout: 0.001 }));
  expect(smooth.verdict).toMatch(/^The page is smooth/);
  expect(smooth.costliestCause).toMatch(/^Rasterizing .* 25\.0% of the screen/);
  expect(reportOn(recordingOf({ layout: 1, frames: 0 }))).toMatchObject({
    verdict: expect.stringMatching(/^The page is still/),
    costliestCause: null,
  });
});

test("a page's text stays text in the reports", () => {
  const recording = recordingOf({ layout: 1, name: "<script>alert(1)</script>\u001b[2J" });
  const html = htmlReport(reportOn(recording), recording);
  expect(html).toContain("&lt;script&gt;");
  expect(html).not.toContain("<script");
  expect(textReport(reportOn(recording))).not.toContain("\u001b");
});

test("vitrine bench measures a live page, and writes its report and trace", async () => {
  const folder = makeFolder({
    "index.html": `<style>@keyframes grow { to { width: 300px } }</style>
      <div style="width: 0; height: 20px; background: teal; animation: grow 1s infinite linear">`,
  });
  const flags = ["--size", "400x100", "--seconds", "1", "--json", "--html", "report.html", "--trace", "trace.json"];
  const { status, stdout, stderr } = await vitrine(["bench", ".", ...flags], folder);
  expect([status, stderr]).toEqual([0, ""]);
  const report = JSON.parse(stdout);
  expect(report.pixelsPerFrame.rasterized).toBeGreaterThan(0);
  // However quick the machine, a refresh shows one frame. A few more may be under way.
  expect(report.framesPerSecond).toBeLessThan(75);
  expect(Object.keys(report.threads.page.stages)).toContain("layout");
  expect(readFileSync(join(folder, "report.html"), "utf8")).toContain("Frame times of the compositor thread");
  const { traceEvents } = JSON.parse(readFileSync(join(folder, "trace.json"), "utf8"));
  const slices = traceEvents.filter(({ ph }) => ph === "X").map(({ name }) => name);
  expect(slices).toEqual(expect.arrayContaining(["layout", "paint", "commit", "raster", "composite"]));
});
