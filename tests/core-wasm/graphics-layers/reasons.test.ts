import { describe, expect, it } from "vitest";
import { flatten, openPage, type TestPageOptions } from "../../support/page";

const SHEET = `<style>body { margin: 0 } div { width: 100px; height: 50px; background: teal }
  @keyframes fade { to { opacity: 0 } } @keyframes slide { to { translate: 50px } }</style>`;
const box = (id: string, style = "", content = "") => `<div id="${id}" style="${style}">${content}</div>`;
const LONG = `<p style="height: 900px"></p>`;

/** Each layer but the root, as `id: reasons`. */
async function layersOf(markup: string, options?: TestPageOptions): Promise<string[]> {
  const layers = flatten((await openPage(SHEET + markup, options)).tree("graphics")).slice(1);
  return layers.map(({ node, details }) => `${node?.split("#")[1] ?? "view"}: ${details.slice(0, -1).join(", ")}`);
}

describe("a GraphicsLayer", () => {
  it.each([
    ["3D transform", box("a", "transform: translateZ(0)")],
    ["will-change", box("a", "will-change: opacity")],
    ["opacity animation", box("a", "animation: fade 1s")],
    ["transform animation", box("a", "animation: slide 1s")],
    ["backdrop filter", box("a", "backdrop-filter: blur(2px)")],
    ["scrolling", box("a", "overflow: auto", box("b", "height: 90px"))],
    ["fixed position", box("a", "position: fixed") + LONG],
    ["sticky position", box("a", "position: sticky; top: 0") + LONG],
    ["canvas", `<canvas id="a"></canvas>`],
  ])("has the direct reason %s", async (reason, markup) => {
    expect(await layersOf(markup)).toEqual([`a: ${reason}`]);
  });

  it.each([
    ["a 2D transform, opacity or a filter", box("a", "rotate: 5deg; opacity: 0.5; filter: blur(1px)")],
    ["a scroller with nothing to scroll", box("a", "overflow: auto")],
    ["a fixed box on a page that does not scroll", box("a", "position: fixed")],
  ])("is not made for %s", async (_name, markup) => {
    expect(await layersOf(markup)).toEqual([]);
  });

  it("is made for content over a composited layer, and shared by all that follows", async () => {
    const over = (id: string) => box(id, "position: absolute; top: 10px");
    expect(await layersOf(box("a", "will-change: transform") + over("b") + over("c"))).toEqual([
      "a: will-change",
      "b: overlaps a layer below",
    ]);
  });

  it("is not made for content beside a composited layer, unless an animation may bring that under it", async () => {
    const beside = box("b", "position: relative");
    expect(await layersOf(box("a", "will-change: transform") + beside)).toEqual(["a: will-change"]);
    expect(await layersOf(box("a", "animation: slide 1s") + beside)).toContain("b: overlaps a layer below");
    const clipped = box("clip", "overflow: hidden", box("a", "animation: slide 1s"));
    expect(await layersOf(clipped + beside)).toEqual(["a: transform animation"]);
  });

  it("is made for a group around a composited descendant, and goes with it", async () => {
    const opened = await openPage(SHEET + box("group", "opacity: 0.5", box("a", "will-change: transform")));
    const reasons = () => flatten(opened.tree("graphics")).map(({ details }) => details[0]);
    expect(reasons()).toEqual(["root", "fades, filters or isolates composited descendants", "will-change"]);
    opened.page.document.getElementById("a")?.remove();
    await opened.update();
    expect(reasons()).toEqual(["root"]);
  });

  it("is made with compositing off only for what no display list can draw", async () => {
    const markup =
      box("a", "animation: slide 1s; overflow: auto", LONG) + box("b", "transform: perspective(99px) rotateY(9deg)");
    expect(await layersOf(markup, { compositing: false })).toEqual(["b: depth"]);
  });
});
