import { expect, it } from "vitest";
import { OPERATIONS } from "../../../core-wasm/host/raster/display-list-table";
import { parseCommit } from "../../../layers/commit/parse-commit";
import { type Chunk, DisplayList } from "../../../layers/display-list";
import { openPage } from "../../support/page";

const NAMES = Object.keys(OPERATIONS);

/** The scopes and chunks of the root layer. */
async function entriesOf(markup: string): Promise<readonly Chunk[]> {
  const opened = await openPage(
    `<style>div { width: 100px; height: 50px }</style><body hidden style="margin: 0">${markup}`,
  );
  opened.page.document.body?.setAttribute("hidden", null);
  const commit = opened.page.updateRendering() ?? expect.unreachable("nothing was painted");
  const { id = 0 } = opened.tree("graphics");
  return parseCommit(commit, new Map([[id, { list: DisplayList.EMPTY }]])).lists.get(id)?.entries ?? [];
}

/** The names of its operations, with a colour as `#rrggbb` in the place of `setColor`. */
function callsOf({ operations }: Chunk): string[] {
  const calls = [];
  for (let at = 0; at < operations.length; at += operations[at] >>> 8) {
    const name = NAMES[operations[at] & 0xff];
    calls.push(
      name === "setColor" ? `#${Buffer.from(operations.slice(at + 1, at + 2).buffer).toString("hex", 0, 3)}` : name,
    );
  }
  return calls;
}

it("paints in the order of CSS: below, blocks, floats, text, outlines, then above", async () => {
  const entries = await entriesOf(`<div style="position: absolute; background: #000006"></div>
    <div style="outline: solid #000005; color: #000004">text<div style="float: left; background: #000003"></div></div>
    <div style="background: #000002"></div><div style="position: absolute; z-index: -1; background: #000001"></div>`);
  expect(entries.map((entry) => callsOf(entry)[0])).toEqual([1, 2, 3, 4, 5, 6].map((order) => `#00000${order}`));
});

it.each([
  ["a colour", "background: #f00", "#ff0000 fillRect"],
  ["a rounded colour", "background: #f00; border-radius: 9px", "#ff0000 fillRoundedRect"],
  [
    "a rounded gradient",
    "background: linear-gradient(red, blue); border-radius: 9px",
    "setLinearGradient fillRoundedRect",
  ],
  ["a uniform border", "border: 2px solid #f00", "#ff0000 fillRing"],
  ["one side of a border", "border-top: 2px solid #f00", "#ff0000 fillRect"],
  [
    "shadows around the background",
    "box-shadow: inset 0 0 2px, 0 0 2px; background: #f00; border: solid #00f",
    "drawOuterShadow #ff0000 fillRect drawInsetShadow #0000ff fillRing",
  ],
])("records %s with the rasterizer's own kernels, and no clip or path", async (_name, style, calls) => {
  expect((await entriesOf(`<div style="${style}"></div>`)).map((entry) => callsOf(entry).join(" "))).toEqual([calls]);
});

it("opens a painted transform, group and clip once, as scopes around the chunks in them", async () => {
  const entries = await entriesOf(
    `<div style="rotate: 3deg; opacity: 0.5; overflow: hidden; height: 99px"><p>one</p><p>two</p></div>`,
  );
  expect(entries.filter(({ isScope }) => isScope).flatMap(callsOf)).toEqual(["transform", "beginGroup", "clipRect"]);
  expect(entries.slice(3).map(({ scope }) => scope)).toEqual([entries[2].id, entries[2].id]);
});

it("tells the compositor a chunk's bounds and its opaque part", async () => {
  const [shadowed, translucent] =
    await entriesOf(`<div style="margin: 20px; background: red; box-shadow: 5px 0 0"></div>
    <div style="background: #f008"></div>`);
  expect([shadowed.bounds, shadowed.opaque]).toEqual([
    { left: 20, top: 20, right: 125, bottom: 70 },
    { left: 20, top: 20, right: 120, bottom: 70 },
  ]);
  expect(translucent.opaque.right - translucent.opaque.left).toBe(0);
});

it("records nothing for what cannot be seen", async () => {
  const unseen = ["opacity: 0", "visibility: hidden", "position: absolute; clip: rect(0, 0, 0, 0)", "scale: 1 1 0"];
  const entries = await entriesOf(`${unseen.map((style) => `<p style="${style}">no</p>`).join("")}yes`);
  expect(entries).toHaveLength(1);
});
