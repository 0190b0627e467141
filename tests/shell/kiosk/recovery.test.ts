import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { projectRoot } from "../../../build/project";
import { makeFolder } from "../../support/folder";
import { PATIENCE, RunningKiosk } from "../../support/kiosk";
import { serve } from "../../support/server";

const ROUNDS = Number(process.env.FAULT_ROUNDS ?? 2);
const TIMEOUT = 60_000 * ROUNDS;
const PHOTO = readFileSync(join(projectRoot, "tests/document/images/files/baseline.jpg"));

/** Each load has a colour of its own, from its style sheet, and a script that keeps frames coming. */
const pageOf = (load, extra) => `<!doctype html><link rel=stylesheet href="colour.css?${load}"><p>0</p>${extra}
  <script>setInterval(() => document.querySelector("p").textContent++, 100)</script>`;
const colorOf = (load) => (0x102000 + load).toString(16);

async function startSign({ flags = [], extra = "", size = "64x64" } = {}) {
  const site = { loads: 0, breaks: (_request, _response) => false };
  const origin = await serve((request, response) => {
    if (site.breaks(request, response)) return;
    const [path, load] = request.url.split("?");
    const [type, body] =
      path === "/colour.css"
        ? ["text/css", `html { background: #${colorOf(Number(load))} }`]
        : path === "/photo.jpg"
          ? ["image/jpeg", PHOTO]
          : ["text/html", pageOf(++site.loads, extra)];
    response.writeHead(200, { "content-type": type }).end(body);
  });
  const folder = makeFolder({ frames: "", fault: "" });
  const backend = ["--backend", join(projectRoot, "tests/support/recording-backend.mjs"), "--device", "frames"];
  const kiosk = new RunningKiosk([origin, "--trust", "--size", size, ...backend, ...flags], folder, {
    NODE_OPTIONS: `--require "${join(projectRoot, "tests/support/faults.cjs")}"`,
    FAULT_FILE: join(folder, "fault"),
  });
  const frames = () => readFileSync(join(folder, "frames"), "utf8").split("\n").slice(0, -1);
  const sign = {
    kiosk,
    site,
    folder,
    inject(fault) {
      writeFileSync(join(folder, "fault"), fault);
      kiosk.process.kill("SIGUSR2");
    },
    /** Until a load after this one shows, and its script has drawn some more frames. */
    async worksAfter(load) {
      const isWorking = () => site.loads > load && frames().filter((frame) => frame === colorOf(site.loads)).length > 2;
      await expect.poll(() => isWorking() || kiosk.stderr, PATIENCE).toBe(true);
    },
    /** An order that succeeds also ends the back-off. */
    async reload() {
      const { loads } = site;
      await kiosk.send("reload");
      await sign.worksAfter(loads);
    },
    expectNoBlankFrame: () => expect(frames().filter((frame) => !frame.startsWith("102"))).toEqual([]),
  };
  await sign.worksAfter(0);
  return sign;
}

const LIMITS = ["--time-limit", "4", "--memory-limit", "200"];
/** Slow enough for a raster thread to start. */
const HEAVY = `<style>@keyframes spin { to { rotate: 1turn } }</style><div style="margin: 200px; width: 600px; height: 600px;
  background: teal; filter: blur(20px); backdrop-filter: blur(30px); animation: spin 2s infinite"></div>`;

test.each([
  ["page crashes", "an injected crash"],
  ["page hangs", "stuck for the limit of 4 s"],
  ["page fills buffers", "memory limit of 200 MB"],
  ["page sends a bad commit", "invalid commit"],
  ["compositor crashes", "compositor's thread failed"],
  ["compositor hangs", "compositor's thread was stuck"],
  ["raster dies", "compositor's thread failed", { extra: HEAVY, size: "1000x1000" }],
])(
  "when the %s, the last frame stays until the page works again",
  { timeout: TIMEOUT },
  async (fault, message, page = {}) => {
    const sign = await startSign({ flags: LIMITS, ...page });
    for (let round = 1; round <= ROUNDS; round++) {
      const { loads } = sign.site;
      sign.kiosk.stderr = "";
      sign.inject(fault);
      await sign.worksAfter(loads);
      expect(sign.kiosk.stderr).toContain(message);
      await sign.reload();
    }
    sign.expectNoBlankFrame();
  },
);

test.each([
  ["its heap", "for (const all = []; ; ) all.push(new Array(1e5).fill(all))"],
  ["buffers, and never yields", "for (const all = []; ; ) all.push(new Uint8Array(1e6).fill(1))"],
])("a script that fills %s is replaced at the memory limit", async (_, hoarding) => {
  const extra = `<script>if (!sessionStorage.ran) setTimeout(() => { ${hoarding} }, 1500); sessionStorage.ran = 1</script>`;
  const sign = await startSign({ flags: ["--memory-limit", "200"], extra });
  await sign.worksAfter(1);
  expect(sign.kiosk.stderr).toContain("memory limit of 200 MB");
  sign.expectNoBlankFrame();
});

test("an image is decoded again when the decoder's thread dies", { timeout: TIMEOUT }, async () => {
  const sign = await startSign({
    extra: `<img src="photo.jpg" style="position: fixed; inset: 32px; width: 32px; height: 32px">`,
  });
  const photo = (await sign.kiosk.screenshot()).at(40, 40);
  for (let round = 1; round <= ROUNDS; round++) {
    sign.inject("codec dies");
    // Only a new thread looks for the fault, and the old one ends once it has been idle.
    while (readFileSync(join(sign.folder, "fault"), "utf8")) {
      await new Promise((resolve) => setTimeout(resolve, 3200));
      await sign.reload();
    }
    expect((await sign.kiosk.screenshot()).at(40, 40)).toBe(photo);
  }
  expect(sign.kiosk.stderr).toBe("");
  sign.expectNoBlankFrame();
});

test.each([
  ["the connection is cut", (request) => request.socket.destroy()],
  ["the server fails", (_, response) => response.writeHead(503).end()],
  ["only the style sheet is lost", (request) => request.url.includes(".css") && request.socket.destroy()],
])("a reload in which %s keeps the old page, and is tried again", { timeout: TIMEOUT }, async (_, breaks) => {
  const sign = await startSign();
  for (let round = 1; round <= ROUNDS; round++) {
    sign.site.breaks = breaks;
    await expect(sign.kiosk.send("reload")).rejects.toThrow("Cannot load");
    sign.site.breaks = () => false;
    await sign.worksAfter(sign.site.loads);
    await sign.reload();
  }
  sign.expectNoBlankFrame();
});

test("a page's own refresh is tried again after an outage", async () => {
  const sign = await startSign({ extra: `<meta http-equiv="refresh" content="2">` });
  sign.site.breaks = (request) => request.socket.destroy();
  await sign.kiosk.says("Cannot load");
  sign.site.breaks = () => false;
  await sign.worksAfter(sign.site.loads);
});

test("--on-failure exit ends the process with the cause", async () => {
  const sign = await startSign({ flags: ["--on-failure", "exit"] });
  sign.inject("page crashes");
  expect(await sign.kiosk.ended).toBe(1);
  expect(sign.kiosk.stderr).toMatch(/Ending, since .*an injected crash/);
});
