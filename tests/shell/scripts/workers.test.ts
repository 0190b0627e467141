import { expect, test } from "vitest";
import { makeFolder } from "../../support/folder";
import { openView } from "./open-view";

test("workers load, compute and keep the page's time", async () => {
  const folder = makeFolder({
    "index.html": `<script>
      const show = ({ data }) => console.log(data, performance.now());
      const worker = Object.assign(new Worker("worker.js", { name: "w" }), { onmessage: show });
      worker.postMessage({ numbers: new Uint8Array([1, 2]), blob: new Blob(["b"]) });
      setTimeout(() => (new Worker("module.js", { type: "module" }).onmessage = show), 200);
      setTimeout(() => worker.terminate(), 250);</script>`,
    "worker.js": `importScripts("sum.js");
      onmessage = async ({ data }) => postMessage([name, typeof document, typeof process, sum(data.numbers), await data.blob.text(), await (await fetch("data.json")).json()].join());
      setInterval(() => postMessage("tick"), 150);`,
    "sum.js": "const sum = (numbers) => numbers.reduce((a, b) => a + b)",
    "data.json": "5",
    "module.js": `import { word } from "./word.js"; postMessage(word);\nthrow new Error("fault")`,
    "word.js": `export const word = "module"`,
  });
  const view = await openView();
  await view.load(folder, { trust: true });
  await view.advance(1000);
  expect(view.lines).toEqual([
    "w,undefined,undefined,3,b,5 0",
    "tick 150",
    "module 200",
    expect.stringMatching(/module.js:2:7: Uncaught Error: fault$/),
  ]);
});

test("a live page runs its timers and frames while its worker is stuck", async () => {
  const folder = makeFolder({ "index.html": "<script></script>" });
  const view = await openView({ backend: "headless" });
  await view.load(folder, { trust: true });
  const frames = await view.evaluate(`(async () => {
    const worker = new Worker(URL.createObjectURL(new Blob(["postMessage(0); for (;;);"])));
    await new Promise((resolve) => (worker.onmessage = resolve));
    await new Promise((resolve) => setTimeout(resolve, 20));
    const times = [await new Promise(requestAnimationFrame), await new Promise(requestAnimationFrame)];
    worker.terminate();
    return times[1] > times[0];
  })()`);
  expect(frames).toBe(true);
  expect(view.lines).toEqual([]);
});
