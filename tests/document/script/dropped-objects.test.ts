import { expect, test } from "vitest";
import { collectGarbage, survivorsOf } from "../../support/garbage";
import { openScripted } from "./scripted-page";

const PAGE = `<main id=list><p id=row style="height: 10px"></main><script>
  const heights = [];
  const sizes = new ResizeObserver(([entry]) => heights.push(entry.contentRect.height));
  sizes.observe(row);
</script>`;

test("an observed element that a page drops is not looked at again, and is collected", async () => {
  const opened = await openScripted(PAGE);
  const row = new WeakRef([...opened.page.document.descendantElements()].find(({ id }) => id === "row") as object);
  await opened.run("list.replaceChildren()");
  let looks = 0;
  Object.defineProperty(row.deref(), "mirror", { get: () => void looks++ });
  expect(await opened.run("list.append('next'); heights")).toEqual([10, 0]);
  expect(looks).toBe(0);
  expect(await survivorsOf([row])).toBe(0);
});

test("an observed element that returns is watched again, unless its observer has disconnected", async () => {
  const opened = await openScripted(PAGE);
  for (const step of ["var kept = list; kept.remove()", "document.body.append(kept)", "kept.remove()"])
    await opened.run(`${step}; 0`);
  await opened.run("sizes.disconnect(); document.body.append(kept)");
  expect(await opened.run("heights")).toEqual([10, 0, 10, 0]);
});

test("a signal that lasts does not keep the combined signals that have ended", async () => {
  const opened = await openScripted("<script>const lasting = new AbortController(), combined = []</script>");
  await opened.run(`for (let count = 0; count < 20; count++) {
    const brief = new AbortController();
    combined.push(new WeakRef(AbortSignal.any([lasting.signal, brief.signal])));
    brief.abort();
  }`);
  await collectGarbage();
  expect(await opened.run("combined.filter((reference) => reference.deref()).length")).toBe(0);
});
