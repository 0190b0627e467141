import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readBitmapHeader } from "../../../document/images/bitmap-header";
import { GifAnimation } from "../../../document/images/decoders/gif";
import { sniffImageFormat } from "../../../document/images/image-format";
import { openPage, render } from "../../support/page";
import type { Picture } from "../../support/picture";

const file = (name: string) => readFileSync(new URL(`files/${name}`, import.meta.url));
const show = (bytes: Uint8Array) =>
  openPage(`<body style="margin: 0"><img id=i src=picture.png style="display: block">`, {
    files: { "picture.png": bytes },
  });

/** The initial of the colour at the centre of each quarter. The files are red, green / blue, yellow, at 32×16. */
function quarters(picture: Picture, width: number, height: number): string {
  const names: Record<string, string> = { "100": "r", "010": "g", "001": "b", "110": "y" };
  const name = (x: number, y: number) =>
    names[
      picture
        .rgb(x * width, y * height)
        .map((value) => Number(value > 127))
        .join("")
    ];
  return name(0.25, 0.25) + name(0.75, 0.25) + name(0.25, 0.75) + name(0.75, 0.75);
}

function withOrientation(jpeg: Buffer, orientation: number): Buffer {
  const exif = Buffer.from(
    `ffe10022457869660000 4d4d002a00000008 0001 011200030000000100 0${orientation} 0000 00000000`.replaceAll(" ", ""),
    "hex",
  );
  return Buffer.concat([jpeg.subarray(0, 2), exif, jpeg.subarray(2)]);
}

describe("an image is known by its content, whatever its name", () => {
  test.each([
    "rgb.png",
    "palette.png",
    "interlaced-16-bit.png",
    "baseline.jpg",
    "progressive.jpg",
    "cmyk.jpg",
    "lossless.webp",
    "lossy.webp",
    "still.avif",
    "still.gif",
  ])("%s", async (name) => {
    const page = await show(file(name));
    expect(page.box("i")).toEqual([0, 0, 32, 16]);
    expect(quarters(await page.screenshot(), 32, 16)).toBe("rgby");
    expect(page.warnings).toEqual([]);
  });
});

test.each(["grey.png", "grey.jpg"])("%s keeps its grey", async (name) => {
  expect((await (await show(file(name))).screenshot()).at(8, 8)).toBe("#808080");
});

test.each(["translucent.png", "translucent.webp"])("%s lets the page show through", async (name) => {
  const [red, , blue] = (await (await show(file(name))).screenshot()).rgb(8, 8);
  expect(Math.abs(red - 127)).toBeLessThanOrEqual(2);
  expect(blue).toBeGreaterThanOrEqual(253);
});

test.each([
  [1, "rgby"],
  [2, "gryb"],
  [3, "ybgr"],
  [4, "byrg"],
  [5, "rbgy"],
  [6, "bryg"],
  [7, "ygbr"],
  [8, "gyrb"],
])("EXIF orientation %i turns the size and the pixels", async (orientation, expected) => {
  const page = await show(withOrientation(file("baseline.jpg"), orientation));
  const [width, height] = orientation < 5 ? [32, 16] : [16, 32];
  expect(page.box("i")).toEqual([0, 0, width, height]);
  expect(quarters(await page.screenshot(), width, height)).toBe(expected);
});

test("a file that is no image gets one line, and the page is drawn", async () => {
  const page = await openPage(`<body style="background: lime"><img src=a.png><img src=a.png>`, {
    files: { "a.png": "<html>Not found" },
  });
  expect((await page.screenshot()).at(399, 299)).toBe("#00ff00");
  expect(page.warnings).toEqual([expect.stringMatching(/a\.png: it is not a PNG, JPEG/)]);
});

test("damaged pixels get one line, and the next image still decodes", async () => {
  const page = await show(file("rgb.png").fill(0, 45, 70));
  await page.screenshot();
  expect(page.warnings).toEqual([expect.stringMatching(/picture\.png.*damaged/)]);
  expect(quarters(await (await show(file("rgb.png"))).screenshot(), 32, 16)).toBe("rgby");
});

test("a header cut at any byte gives the size or a clear error", () => {
  for (const name of ["rgb.png", "baseline.jpg", "lossy.webp", "lossless.webp", "still.avif", "still.gif"]) {
    const bytes = file(name);
    for (let length = 0; length < bytes.length; length++) {
      let outcome: string;
      try {
        outcome = String(readBitmapHeader(sniffImageFormat(bytes) as "png", bytes.subarray(0, length)).width);
      } catch (error) {
        outcome = (error as Error).message;
      }
      expect(outcome).toMatch(/^32$|cut short/);
    }
  }
});

test("an image past the pixel limit is refused before it is decoded", () => {
  const huge = file("rgb.png");
  huge.writeUInt32BE(50_000, 16);
  huge.writeUInt32BE(50_000, 20);
  expect(() => readBitmapHeader("png", huge)).toThrow(/limit of \d+ image pixels/);
});

test("a GIF gives its frames in any order, with a browser's durations", () => {
  const gif = new GifAnimation(file("animated.gif"));
  expect([gif.durations, gif.plays]).toEqual([[100, 200, 100], Number.POSITIVE_INFINITY]);
  expect([2, 0, 1].map((index) => [...gif.frame(index).data.subarray(0, 3)])).toEqual([
    [0, 0, 255],
    [255, 0, 0],
    [0, 255, 0],
  ]);
});

test("an animated GIF follows the page's clock", async () => {
  const page = await show(file("animated.gif"));
  const colors = [];
  for (const time of [0, 150, 350, 450]) {
    await page.setTime(time);
    colors.push((await page.screenshot()).at(4, 4));
  }
  expect(colors).toEqual(["#ff0000", "#00ff00", "#0000ff", "#ff0000"]);
});

test("a data: URL is an image like any other", async () => {
  const picture = await render(
    `<body style="margin: 0; background: url(data:;base64,${file("rgb.png").toString("base64")})">`,
  );
  expect(quarters(picture, 32, 16)).toBe("rgby");
});
