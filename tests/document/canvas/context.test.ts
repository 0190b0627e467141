import { describe, expect, test } from "vitest";
import { Path2D } from "../../../document/canvas/paths/path-2d";
import { codecs } from "../../support/page";
import { bundled } from "../text/font-fixtures";
import { openSketchpad, STRIPES } from "./kit";
import { openCanvas, pixel } from "./open-canvas";

const named = (name: string) => expect.objectContaining({ name });

describe("attributes", () => {
  test.each([
    ["fillStyle", "hsl(120 100% 25%)", "#008000", "nonsense"],
    ["strokeStyle", "rgb(1 2 3 / 0.4)", "rgba(1, 2, 3, 0.4)", ""],
    ["shadowColor", "RED", "#ff0000", "red blue"],
    ["font", "italic 700 12pt/2 'Noto Sans', serif", 'italic bold 16px "Noto Sans", serif', "12px"],
    ["font", "150% monospace", "24px monospace", "inherit"],
    ["lineWidth", 2.5, 2.5, 0],
    ["globalAlpha", 0.5, 0.5, NaN],
    ["globalCompositeOperation", "color-burn", "color-burn", "darker"],
    ["textBaseline", "middle", "middle", "center"],
    ["filter", "blur(1em)", "blur(1em)", "blur(red)"],
    ["letterSpacing", "0.1em", "0.1em", "wide"],
    ["fontStretch", "condensed", "condensed", "toString"],
  ])("%s takes %j, ignores a bad value, and is saved and reset", async (name, value, shown, bad) => {
    const { context } = await openCanvas();
    const initial = context[name];
    context[name] = value;
    context[name] = bad;
    context.save();
    context[name] = initial;
    context.restore();
    expect(context[name]).toBe(shown);
    context.reset();
    expect(context[name]).toBe(initial);
  });

  test("currentcolor is the element's colour", async () => {
    const { context } = await openCanvas(9, 9, "<style>canvas { color: #123456 }</style>");
    context.fillStyle = "currentcolor";
    expect(context.fillStyle).toBe("#123456");
  });

  test("transforms multiply, and those that are not finite are ignored", async () => {
    const { context } = await openCanvas();
    context.setTransform({ m11: 2, f: 1 });
    context.translate(3, 4);
    context.scale(NaN, 1);
    context.setTransform(1, 0, 0, Infinity, 0, 0);
    expect(context.getTransform()).toEqual({ a: 2, b: 0, c: 0, d: 1, e: 6, f: 5 });
  });
});

test("bad arguments throw what the specification names", async () => {
  const { context, detached } = await openCanvas();
  expect(() => context.arc(0, 0, -1, 0, 1)).toThrow(named("IndexSizeError"));
  expect(() => context.roundRect(0, 0, 1, 1, [])).toThrow(RangeError);
  expect(() => context.createLinearGradient(0, 0, 1, 1).addColorStop(2, "red")).toThrow(named("IndexSizeError"));
  expect(() => context.createLinearGradient(0, 0, 1, 1).addColorStop(0, "rde")).toThrow(named("SyntaxError"));
  expect(() => context.createPattern(context.canvas, "tile")).toThrow(named("SyntaxError"));
  expect(() => context.drawImage(detached(0, 5).canvas, 0, 0)).toThrow(named("InvalidStateError"));
  expect(() => context.getImageData(0, 0, 0, 1)).toThrow(named("IndexSizeError"));
  expect(() => context.createImageData(1e6, 1e6)).toThrow(RangeError);
  expect(() => context.setTransform({ a: 1, m11: 2 })).toThrow(TypeError);
});

test("points are tested against paths and strokes under the transform, and edges count", async () => {
  const { context } = await openCanvas();
  const rings = new Path2D("M0 0h30v30h-30z M10 10h10v10h-10z");
  context.scale(2, 2);
  expect([5, 30, 60, 60.1, NaN].map((x) => context.isPointInPath(rings, x, 30, "evenodd"))).toEqual([
    true,
    false,
    true,
    false,
    false,
  ]);
  context.lineWidth = 4;
  context.setLineDash([10, 10]);
  context.moveTo(0, 10);
  context.lineTo(50, 10);
  expect(
    [
      [5, 23.9],
      [5, 24.1],
      [30, 20],
    ].map(([x, y]) => context.isPointInStroke(x, y)),
  ).toEqual([true, false, false]);
});

describe("text", () => {
  test("is measured from its anchor", async () => {
    const { context } = await openCanvas();
    Object.assign(context, { font: "100px Courier", textAlign: "center", wordSpacing: "0.1em" });
    const metrics = context.measureText("H\nH");
    expect(metrics.width).toBeCloseTo(190, 0);
    expect(metrics.actualBoundingBoxLeft).toBeCloseTo(metrics.actualBoundingBoxRight, 0);
    expect(metrics).toMatchObject({
      actualBoundingBoxDescent: 0,
      fontBoundingBoxAscent: 83,
      fontBoundingBoxDescent: 30,
    });
  });

  test("that runs right to left is reordered", async () => {
    const { detached } = await openCanvas();
    const [together, apart] = [detached(60, 30), detached(60, 30)];
    for (const context of [together, apart]) context.font = "20px Arial";
    together.fillText("אב", 0, 20);
    apart.fillText("ב", 0, 20);
    apart.fillText("א", apart.measureText("ב").width, 20);
    expect(together.getImageData(0, 0, 60, 30)).toEqual(apart.getImageData(0, 0, 60, 30));
  });

  test("takes the next font until a web font has arrived", async () => {
    const face = "<style>@font-face { font-family: Late; src: url(late.ttf) }</style>";
    const { opened, context } = await openCanvas(9, 9, face, {
      files: { "late.ttf": bundled("Cousine_400Regular.ttf") },
    });
    const widths = () =>
      ["Late, Arial", "Late"].map((families) =>
        Math.round(Object.assign(context, { font: `100px ${families}` }).measureText("i").width),
      );
    expect(widths()).toEqual([22, 28]);
    await opened.update();
    expect(widths()).toEqual([60, 60]);
  });

  test("that is recorded outlasts the page's glyphs", async () => {
    const { opened, context } = await openCanvas();
    context.fillText("Gate 12", 5, 20);
    opened.page.fonts.glyphs.clear();
    expect((await opened.screenshot()).ink).toBeGreaterThan(50);
  });
});

describe("pixels", () => {
  test("are read with straight alpha, and clear outside the canvas", async () => {
    const { context } = await openCanvas();
    context.fillStyle = "rgb(255 0 255 / 0.2)";
    context.fillRect(0, 0, 1, 1);
    expect([...context.getImageData(1, 0, -2, 1).data]).toEqual([0, 0, 0, 0, 255, 0, 255, 51]);
  });

  test("are put in place of all that was there, whatever the state", async () => {
    const { context } = await openCanvas();
    context.fillRect(0, 0, 9, 9);
    context.translate(5, 5);
    context.clip();
    context.putImageData(
      { width: 2, height: 1, data: Uint8ClampedArray.of(9, 9, 9, 9, 0, 255, 0, 128) },
      0,
      0,
      1,
      0,
      5,
      5,
    );
    expect([pixel(context, 0, 0), pixel(context, 1, 0)]).toEqual([
      [0, 0, 0, 255],
      [0, 255, 0, 128],
    ]);
  });

  test("of a canvas without alpha stay opaque", async () => {
    const context = (await openCanvas()).detached(3, 1, { alpha: false });
    context.fillStyle = "red";
    context.fillRect(1, 0, 2, 1);
    context.clearRect(2, 0, 1, 1);
    expect([...context.getImageData(0, 0, 3, 1).data]).toEqual([0, 0, 0, 255, 255, 0, 0, 255, 0, 0, 0, 255]);
  });

  test("of a source canvas are taken when it is drawn", async () => {
    const { context, detached } = await openCanvas();
    const source = detached(2, 1);
    source.fillRect(0, 0, 1, 1);
    context.drawImage(source.canvas, 0, 0);
    source.fillRect(1, 0, 1, 1);
    pixel(source, 0, 0);
    expect([pixel(context, 0, 0)[3], pixel(context, 1, 0)[3]]).toEqual([255, 0]);
  });

  test("go through a PNG unchanged", async () => {
    const { context, canvases, kit } = await openSketchpad();
    context.globalAlpha = 0.5;
    context.drawImage(kit.stripes, 3, 4);
    const { data } = await codecs.decode("png", canvases.toPng(context.canvas) as Uint8Array);
    expect(pixel(context, 3, 4)).toEqual([255, 0, 0, 128]);
    expect(Buffer.from(data).equals(Buffer.from(context.getImageData(0, 0, 100, 100).data))).toBe(true);
  });

  test("cannot be read once an image of another origin is in them, even by way of another canvas", async () => {
    const page = await openCanvas(9, 9, "<img src='https://elsewhere.test/stripes.png'>", {
      files: { "stripes.png": STRIPES },
    });
    const between = page.detached(9, 9);
    between.drawImage(page.named("img")[0], 0, 0);
    page.context.drawImage(between.canvas, 0, 0);
    expect(() => pixel(page.context, 0, 0)).toThrow(named("SecurityError"));
    expect(() => page.canvases.toPng(page.context.canvas)).toThrow(named("SecurityError"));
  });
});

test("a missing image throws, and a damaged one is reported once and draws nothing", async () => {
  const page = await openCanvas(9, 9, "<img src=missing.png><img src=cut.png>", {
    files: { "cut.png": STRIPES.slice(0, 50) },
  });
  const [missing, cut] = page.named("img");
  expect(() => page.context.drawImage(missing, 0, 0)).toThrow(named("InvalidStateError"));
  page.context.drawImage(cut, 0, 0);
  page.context.drawImage(cut, 0, 0);
  expect(pixel(page.context, 0, 0)).toEqual([0, 0, 0, 0]);
  expect(page.opened.warnings.filter((line) => line.includes("cut.png"))).toHaveLength(1);
});

test("an SVG image, with its text and bitmaps, is as sharp as the size that it is drawn at", async () => {
  const bitmap = `<image x="10" width="10" height="10" href="data:image/png;base64,${Buffer.from(STRIPES).toString("base64")}"/>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><rect width="2.6" height="5" fill="lime"/>${bitmap}<text y="20" font-size="8">█</text></svg>`;
  const { context, named } = await openCanvas(100, 100, "<img src=a.svg>", { files: { "a.svg": svg } });
  context.drawImage(named("img")[0], 0, 0, 100, 100);
  expect([12, 13, 55].map((x) => pixel(context, x, 5))).toEqual([
    [0, 255, 0, 255],
    [0, 0, 0, 0],
    [255, 0, 0, 255],
  ]);
  expect(pixel(context, 10, 90)).toEqual([0, 0, 0, 255]);
});
