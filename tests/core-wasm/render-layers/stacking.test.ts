import { expect, it } from "vitest";
import { dump, flatten, openPage } from "../../support/page";

it("gives the standard example four RenderLayers and three GraphicsLayers", async () => {
  const opened = await openPage(`<body style="margin: 0"><div id="block" style="position: relative; height: 200px">Text
    <video id="video" style="display: block; width: 160px; height: 90px"></video>
    <div id="turned" style="width: 80px; height: 40px; background: teal; transform: rotateY(30deg)"></div></div>`);
  expect(opened.dump("layers")).toMatchInlineSnapshot(`
    "RenderLayer (0, 0) 400x300 [RenderView, root, stacking context]
      RenderLayer div#block (0, 0) 400x200 [RenderBlock, above, positioned]
        RenderLayer video#video (0, 18) 160x90 [RenderVideo, in flow, video]
      RenderLayer div#turned (0, 108) 80x40 [RenderBlock, above, transform, stacking context]
    "
  `);
  expect(opened.dump("graphics")).toMatchInlineSnapshot(`
    "GraphicsLayer (0, 2) 35x14 [root, 1 chunk]
      GraphicsLayer video#video (0, 18) 160x90 [video, 1 chunk]
      GraphicsLayer div#turned (0, 108) 80x40 [3D transform, 1 chunk]
    "
  `);
});

it("sorts a stacking context's layers into those below and above, through layers that are no contexts", async () => {
  const layer = (id: string, style: string, content = "") =>
    `<div id="${id}" style="position: relative; ${style}">${content}</div>`;
  const markup =
    layer("two", "z-index: 2", layer("inner", "z-index: -9")) +
    layer("auto", "", layer("under", "z-index: -1") + layer("one", "z-index: 1")) +
    layer("faded", "position: static; z-index: 7; opacity: 0.5") +
    layer("clipped", "position: static; overflow: hidden");
  const lines = (await dump(markup, "layers")).trimEnd().split("\n").slice(1);
  expect(lines.map((line) => line.replace(/RenderLayer div#(\w+) .*?, ([a-z ]+).*/, "$1 $2"))).toEqual([
    "  under below",
    "  clipped in flow",
    "  auto above",
    "  faded above",
    "  one above",
    "  two above",
    "    inner below",
  ]);
});

it.each([
  ["position: absolute", "positioned"],
  ["opacity: 0.5", "opacity"],
  ["filter: blur(1px)", "filter"],
  ["overflow: hidden", "overflow"],
  ["rotate: 1deg", "transform"],
  ["clip-path: circle()", "clip"],
  ["isolation: isolate", "stacking context"],
])("gives a box with %s a RenderLayer, for %s", async (style, cause) => {
  const layers = flatten((await openPage(`<p>plain</p><p style="${style}">text</p>`)).tree("layers"));
  expect(layers).toHaveLength(2);
  expect(layers[1].details).toContain(cause);
});
