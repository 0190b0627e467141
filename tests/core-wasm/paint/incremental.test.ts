import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Element } from "../../../document/dom/element";
import { Text } from "../../../document/dom/node";
import { fuzzing } from "../../support/fuzzing";
import { openPage, type TestPage } from "../../support/page";

function elementOf({ page }: TestPage, id: string): Element {
  return page.document.getElementById(id) ?? expect.unreachable(`there is no #${id}`);
}

/** What stages 4 to 6 do for the frame after a change. */
async function workOf(opened: TestPage, change: () => void) {
  const core = opened.page.tree.exports;
  const read = () => ({
    visited: core.countVisitedBoxes(),
    grouped: core.countGroupedSteps(),
    recorded: core.countRecordedChunks(),
    sent: core.countSentChunks(),
  });
  const before = read();
  change();
  const words = opened.page.updateRendering()?.words.length ?? 0;
  const after = read();
  const done = (count: keyof typeof before) => after[count] - before[count];
  return { visited: done("visited"), grouped: done("grouped"), recorded: done("recorded"), sent: done("sent"), words };
}

const repeat = (count: number, part: (id: string) => string): string =>
  Array.from({ length: count }, (_, index) => part(index === count >> 1 ? "changed" : "")).join("");

const blocks = (style: string) => (rows: number) =>
  `<style>p { margin: 0; background: #eee; ${style} }</style>${repeat(rows, (id) => `<p id="${id}">Gate 12</p>`)}`;

const BOARDS: Record<string, (rows: number) => string> = {
  blocks: blocks(""),
  "positioned, clipped blocks": blocks("position: relative; overflow: hidden"),
  "translucent blocks": blocks("opacity: 0.8"),
  "flex rows in a scroller": (rows) =>
    `<main style="height: 200px; overflow: auto; background: #ccc; border: solid">
      ${repeat(rows, (id) => `<div style="display: flex"><b>Oslo</b><i id="${id}">Gate 12</i></div>`)}</main>`,
  "a table with collapsed borders": (rows) =>
    `<style>td { border: 1px solid; width: 100px } tr { background: #eee }</style><table style="border-collapse: collapse">
      ${repeat(rows, (id) => `<tr><td>Oslo<td id="${id}">Gate 12`)}</table>`,
};

describe("one changed row", () => {
  it.each(Object.keys(BOARDS))("of 2,000 %s costs one chunk, and little more than one of 20", async (name) => {
    const [few, many] = await Promise.all(
      [20, 2000].map(async (rows) => {
        const opened = await openPage(BOARDS[name](rows));
        return workOf(opened, () =>
          elementOf(opened, "changed").replaceChildren(new Text(opened.page.document, "Gate 7")),
        );
      }),
    );
    expect(many).toMatchObject({ recorded: 1, sent: 1, visited: few.visited });
    expect(many.grouped).toBeLessThan(few.grouped + 8);
    expect(many.words).toBeLessThan(few.words + 8);
  });

  it("that gains a layer and a background sends its own chunks alone", async () => {
    const opened = await openPage(repeat(2000, (id) => `<p id="${id}">Gate 12</p>`));
    const work = await workOf(opened, () =>
      elementOf(opened, "changed").setAttribute("style", "background: red; opacity: 0.5"),
    );
    expect(work).toMatchObject({ recorded: 2, sent: 2, visited: 4 });
    expect(work.words).toBeLessThan(120);
  });
});

describe("no chunk is recorded", () => {
  it("for a new transform or opacity on a composited layer", async () => {
    const style = "will-change: transform, opacity";
    const opened = await openPage(`<div id="a" style="${style}">${repeat(500, () => "<p>text</p>")}</div>`);
    const work = await workOf(opened, () =>
      elementOf(opened, "a").setAttribute("style", `${style}; rotate: 3deg; opacity: .5`),
    );
    expect(work).toMatchObject({ recorded: 0, visited: 4 });
    expect(work.words).toBeGreaterThan(0);
  });

  it("for a scroll offset that the page sets", async () => {
    const opened = await openPage(
      `<div id="a" style="height: 50px; overflow: auto">${repeat(50, () => "<p>text</p>")}</div>`,
    );
    const work = await workOf(opened, () => opened.page.geometry.scrollTo(elementOf(opened, "a"), 0, 30));
    expect(work).toEqual({ visited: 0, grouped: 0, recorded: 0, sent: 0, words: 5 });
  });

  it("and no commit is made for a change that does not show", async () => {
    const opened = await openPage(`<p style="opacity: 0.5">one</p><p id="a">two</p>`);
    const work = await workOf(opened, () => elementOf(opened, "a").setAttribute("style", "outline-color: red"));
    expect(work).toMatchObject({ sent: 0, words: 0 });
  });
});

const STYLES = [
  "",
  "background: teal",
  "border: 3px solid navy; border-radius: 9px; background: #f008",
  "position: relative; left: 7px; top: -9px",
  "position: relative; z-index: -1",
  "position: absolute; left: 30px; top: 20px; width: 50px; z-index: 2",
  "position: fixed; right: 20px; top: 30px",
  "position: sticky; top: 40px",
  "float: right; width: 40px",
  "display: inline",
  "display: inline-block",
  "display: flex",
  "display: table-cell",
  "display: none",
  "display: contents",
  "visibility: hidden",
  "overflow: hidden; height: 25px",
  "overflow: auto; height: 30px",
  "width: 30px; white-space: nowrap; overflow: hidden; text-overflow: ellipsis",
  "opacity: 0.5",
  "opacity: 0",
  "filter: drop-shadow(3px 3px 0 blue)",
  "mix-blend-mode: multiply",
  "clip-path: polygon(0 0, 100% 0, 0 100%)",
  "mask-image: linear-gradient(black, transparent)",
  "transform: translate(11px, 5px)",
  "will-change: transform",
  "will-change: opacity",
  "outline: 2px solid green",
];
const BOXES = 8;

const box = fc.nat(BOXES - 1);
const style = fc.array(fc.constantFrom(...STYLES), { maxLength: 2 }).map((parts) => parts.join("; "));
const mutation = fc.oneof(
  { weight: 4, arbitrary: fc.record({ box, style }) },
  { weight: 1, arbitrary: fc.record({ box, parent: box }) },
  { weight: 1, arbitrary: fc.record({ box, text: fc.constantFrom("", "x", "some longer words") }) },
);

function markupOf(element: Element): string {
  const content = [...element.children()].map((child) => (child.isElement() ? markupOf(child) : (child as Text).data));
  return `<div id="${element.id}" style="${element.getAttribute("style")}">${content.join("")}</div>`;
}

it("draws after any changes what a fresh page draws", { timeout: 60_000 }, async () => {
  const size = { width: 160, height: 120 };
  const sheet = "<style>div div { background: #fc04; margin: 2px }</style>";
  const frames = fc.array(fc.array(mutation, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 6 });
  const property = fc.asyncProperty(
    fc.array(style, { minLength: BOXES, maxLength: BOXES }),
    frames,
    async (styles, frames) => {
      const div = (id: number, ...content: string[]) =>
        `<div id="${id}" style="${styles[id]}">box ${id}${content.join("")}</div>`;
      const boxes = div(0, div(1, div(2), div(3)), div(4)) + div(5, div(6, div(7)));
      const opened = await openPage(`${sheet}<div id="all" style="">${boxes}</div>`, size);
      await opened.screenshot();
      for (const frame of frames) {
        for (const change of frame) {
          const element = elementOf(opened, `${change.box}`);
          if ("style" in change) element.setAttribute("style", change.style);
          else if ("text" in change) (element.firstChild as Text).data = change.text;
          else if (![element, ...element.descendantElements()].some(({ id }) => id === `${change.parent}`))
            elementOf(opened, `${change.parent}`).append(element);
        }
        await opened.screenshot();
      }
      const fresh = await openPage(sheet + markupOf(elementOf(opened, "all")), size);
      expect((await opened.screenshot()).differences(await fresh.screenshot())).toBe(0);
      await Promise.all([opened.close(), fresh.close()]);
    },
  );
  await fc.assert(property, fuzzing(25));
});
