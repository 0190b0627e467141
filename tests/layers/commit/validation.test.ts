import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { Compositor } from "../../../compositor/compositor";
import { Page } from "../../../document/page/page";
import type { Commit } from "../../../layers/commit/commit";
import type { PageMessage } from "../../../layers/commit/messages";
import { HeadlessBackend } from "../../../platform-backends/headless/headless-backend";
import { openEffectPage } from "../../compositor/effect-pages";
import { builtModule } from "../../support/built-module";
import { fuzzing } from "../../support/fuzzing";
import { openPage } from "../../support/page";

const SCROLLING = `<div style="height: 90px; overflow: auto"><p style="position: sticky; top: 0">Stuck</p><p style="height: 900px">Long`;

async function firstCommitOf(page: string): Promise<Commit> {
  const { updateRendering } = Page.prototype;
  const commits: (Commit | null)[] = [];
  const spy = vi.spyOn(Page.prototype, "updateRendering").mockImplementation(function (this: Page) {
    const commit = updateRendering.call(this);
    commits.push(structuredClone(commit));
    return commit;
  });
  await (page.endsWith(".html") ? openEffectPage(page, { scale: 0.25 }) : openPage(page));
  spy.mockRestore();
  return commits[0] ?? expect.unreachable();
}

/** Sends commits as a new page would. Gives the picture, and the reason if the page was ended. */
async function receiver() {
  let failure: string | null = null;
  const compositor = await Compositor.create({
    backend: new HeadlessBackend({ width: 160, height: 120 }),
    renderer: "software",
    rasterModule: builtModule("raster"),
    rasterThreads: { limit: 0, start: () => expect.unreachable() },
    imageDecoder: { decode: () => Promise.reject(new Error("no images here")) },
    manualClock: true,
    events: {
      warning() {},
      pageFailed(reason) {
        failure = reason;
      },
    },
  });
  onTestFinished(() => compositor.close());
  return async (...commits: unknown[]) => {
    failure = null;
    const addEventListener = (_: string, listener: (event: { data: PageMessage }) => void) => {
      queueMicrotask(() => {
        for (const commit of commits) listener({ data: { type: "commit", commit: commit as Commit } });
      });
    };
    compositor.openPage({ addEventListener, postMessage() {}, start() {}, close() {} });
    const { data } = await compositor.screenshot();
    return { picture: Buffer.from(data), failure };
  };
}

const bitsOf = (float: number) => new Int32Array(Float32Array.of(float).buffer)[0];
const WORD = fc.oneof(
  fc.integer(),
  fc.nat(20),
  fc.constantFrom(Number.NaN, Infinity, -1, 1e-30, 1e9, -1e9, 3e38, 0.5, 5000).map(bitsOf),
);

test.each(["transforms.html", "clips.html", "filters.html", "animations.html", SCROLLING])(
  "a damaged commit is drawn or refused whole, and never harms the compositor (%#)",
  async (page) => {
    const good = await firstCommitOf(page);
    const send = await receiver();
    const { picture } = await send(good);
    const outcomes = new Set<boolean>();
    const edits = fc.array(fc.tuple(fc.noBias(fc.nat(good.words.length - 1)), WORD), { minLength: 1, maxLength: 3 });
    const holds = fc.asyncProperty(edits, async (changes) => {
      const words = good.words.slice();
      for (const [at, word] of changes) words[at] = word;
      const result = await send(good, { ...good, serial: 2, words });
      outcomes.add(result.failure === null);
      if (result.failure) expect(result.picture.equals(picture)).toBe(true);
    });
    await fc.assert(holds, fuzzing(50));
    expect(outcomes.size).toBe(2);
    expect((await send(good)).picture.equals(picture)).toBe(true);
  },
);

test.each([
  ["it has no words", () => ({ serial: 2 })],
  ["it ends inside a record", ({ words }: Commit) => ({ serial: 2, words: words.subarray(0, words.length - 1) })],
  ["it has no serial", (good: Commit) => ({ ...good, serial: -1 })],
  ["an image is malformed", (good: Commit) => ({ ...good, images: [{ id: 1, width: 0, height: 4 }] })],
  ["fewer than two keyframes", (good: Commit) => ({ ...good, animations: [{ animations: [{ keyframes: [] }] }] })],
])("the sender is told that %s", async (reason, damage) => {
  const good = await firstCommitOf(SCROLLING);
  expect((await (await receiver())(good, damage(good))).failure).toContain(reason);
});
