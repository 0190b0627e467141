import { expect, test, vi } from "vitest";
import { IdPool } from "../../../core-wasm/host/id-pool";
import type { Element } from "../../../document/dom/element";
import { styledElementsBelow } from "../../../document/dom/flat-tree";
import { Diagnostics } from "../../../document/loading/diagnostics";
import { survivorsOf } from "../../support/garbage";
import { openPage, type TestPage } from "../../support/page";

const PICTURE = `<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>`;
const files = Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`${index}.svg`, PICTURE]));

/** Gives a paragraph one `style` attribute after another, with a frame for each. */
async function restyle(
  opened: TestPage,
  count: number,
  styleOf: (index: number) => string,
  after = (_: Element) => {},
) {
  const box = [...styledElementsBelow(opened.page.document)].find(({ localName }) => localName === "p") as Element;
  for (let index = 0; index < count; index++) {
    box.setAttribute("style", styleOf(index));
    await opened.update();
    after(box);
  }
}

test("a background that has been replaced is soon let go", async () => {
  const opened = await openPage("<p>a", { files });
  await restyle(opened, 40, (index) => `background: url(${index}.svg)`);
  const held = Array.from({ length: 40 }, (_, index) => opened.page.images.imageWithId(index + 1)).filter(Boolean);
  expect(held.at(-1)?.url).toMatch(/\/39\.svg$/);
  expect(held.length).toBeLessThanOrEqual(4);
});

test("backgrounds that take turns are not loaded again in every round", async () => {
  const opened = await openPage("<p>a", { files });
  const fetch = vi.spyOn(opened.page.loader, "fetch");
  await restyle(opened, 100, (index) => `background: url(${index % 10}.svg)`);
  expect(fetch.mock.calls.length).toBeLessThanOrEqual(20);
});

test("the rules of old style attributes go with their styles", async () => {
  const opened = await openPage("<p>a");
  const lists: WeakRef<object>[] = [];
  const note = (box: Element) => void lists.push(new WeakRef(box.matched as object));
  await restyle(opened, 1100, (index) => `--step: ${index}`, note);
  expect(await survivorsOf(lists)).toBeLessThan(520);
});

test("long style attributes are not kept by the thousand", async () => {
  const { page } = await openPage("<p>a");
  const entries = Array.from({ length: 50 }, (_, index) => {
    const box = [...styledElementsBelow(page.document)].at(-1) as Element;
    box.setAttribute("style", `background: url(data:,${"a".repeat(100_000)}${index})`);
    return new WeakRef(page.styles.attributeStyles.styleAttributeOf(box) as object);
  });
  expect(await survivorsOf(entries)).toBeLessThanOrEqual(3);
});

test("the core's ids for styles and groups are used again", async () => {
  const opened = await openPage("<p>a");
  const take = vi.spyOn(IdPool.prototype, "take");
  await restyle(opened, 1200, (index) => `width: ${index}px`);
  expect(take.mock.results.length).toBeGreaterThan(2000);
  expect(Math.max(...take.mock.results.map(({ value }) => value))).toBeLessThan(600);
  expect(opened.dump()).toContain("1199x");
});

test("ever-new ignored values are not all remembered", () => {
  const ignore = vi.fn();
  const diagnostics = new Diagnostics({ warn() {}, ignore });
  for (let index = 0; index <= 6000; index++) diagnostics.ignore("value", `${index % 6000}`, "a.css");
  expect(ignore).toHaveBeenCalledTimes(6001);
});
