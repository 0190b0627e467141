import { describe, expect, it } from "vitest";
import { expectSamePicture, render } from "../../support/page";

const SHEET = "<style>body { margin: 0 } div { width: 60px; height: 60px; box-sizing: border-box }</style>";
const box = (style: string, content = "") => `<div style="${style}">${content}</div>`;
/** For references, which are made of these alone where they can be. */
const patch = (color: string, x: number, y: number, width: number, height: number) =>
  box(`position: absolute; left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px; background: ${color}`);
const GREEN = patch("green", 0, 0, 60, 60);

/** 30 by 10: red, lime and blue squares. */
const STRIPES = `<svg xmlns="http://www.w3.org/2000/svg" width="30" height="10" viewBox="0 0 30 10" preserveAspectRatio="none">
  <path d="M0 0h10v10H0z" fill="red"/><path d="M10 0h10v10H10z" fill="lime"/><path d="M20 0h10v10H20z" fill="blue"/></svg>`;
const FILTERS = `<svg xmlns="http://www.w3.org/2000/svg" width="0" height="0"><filter id="grey"><feColorMatrix type="saturate" values="0"/></filter></svg>`;
const FILES = { "stripes.svg": STRIPES, "filters.svg": FILTERS };
const stripes = (x: number, y: number, width: number, height: number) =>
  ["red", "lime", "blue"].map((color, index) => patch(color, x + index * width, y, width, height)).join("");
const image = (style: string) => `<img src="stripes.svg" style="display: block; width: 60px; height: 60px; ${style}">`;

const REFTESTS: Record<string, Record<string, [page: string, reference: string]>> = {
  backgrounds: {
    "are placed, sized and clipped": [
      box("padding: 10px; background: url(stripes.svg) right bottom / 60px 20px no-repeat content-box"),
      patch("lime", 10, 30, 20, 20) + patch("blue", 30, 30, 20, 20),
    ],
    "are spaced": [
      box("width: 70px; height: 10px; background: url(stripes.svg) space"),
      stripes(0, 0, 10, 10) + stripes(40, 0, 10, 10),
    ],
    "blend with each other and not with the page": [
      box("background: red", box("background: linear-gradient(cyan, cyan) yellow; background-blend-mode: multiply")),
      patch("lime", 0, 0, 60, 60),
    ],
    "show through text": [
      `<b style="font-size: 50px; color: transparent; background: black; background-clip: text">Hi</b>`,
      `<b style="font-size: 50px">Hi</b>`,
    ],
    "of the body cover the canvas": [
      `<body style="height: 0; background: linear-gradient(green, green) fixed">`,
      patch("green", 0, 0, 400, 300),
    ],
    "of a row show behind its cells alone": [
      `<table style="border-spacing: 10px"><tr style="background: green">${`<td style="padding: 10px">`.repeat(2)}</table>`,
      patch("green", 10, 10, 20, 20) + patch("green", 40, 10, 20, 20),
    ],
    "take the last colour of a repeating gradient of no length": [
      box("background: repeating-linear-gradient(red 9px, green 9px)"),
      GREEN,
    ],
  },
  borders: {
    "are double in thirds": [
      box("border-top: 9px double green"),
      patch("green", 0, 0, 60, 3) + patch("green", 0, 6, 60, 3),
    ],
    "start and end with a whole dot": [
      box("width: 16px; border-top: 2px dotted green"),
      [0, 5, 9, 14].map((x) => patch("green", x, 0, 2, 2)).join(""),
    ],
    "are cut from an image": [
      box("height: 20px; border: solid; border-width: 0 20px; border-image: url(stripes.svg) 0 10 fill"),
      stripes(0, 0, 20, 20),
    ],
    "collapse to the wider one": [
      `<table style="border-collapse: collapse"><td style="padding: 10px 0; border-right: 2px solid red"><td style="padding: 0; border-left: 6px solid green"></table>`,
      patch("green", 0, 0, 6, 20),
    ],
    "stand between columns as rules": [
      box("width: 140px; columns: 2; column-gap: 20px; column-rule: 4px solid green", box("") + box("")),
      patch("green", 68, 0, 4, 60),
    ],
  },
  "replaced content": {
    "is contained": [image("object-fit: contain"), stripes(0, 20, 20, 20)],
    covers: [image("object-fit: cover"), patch("lime", 0, 0, 60, 60)],
    "is placed from the far edges": [
      image("object-fit: none; object-position: right 5px bottom 5px"),
      stripes(25, 45, 10, 10),
    ],
  },
  effects: {
    "fade a group as one": [
      box("opacity: 0.5; background: red", box("background: green")),
      box("opacity: 0.5; background: green"),
    ],
    "do not clip a box whose containing block is outside": [
      box("overflow: hidden; height: 0", box("will-change: opacity", box("position: absolute; background: green"))),
      GREEN,
    ],
    "mask a box that escapes a clip around the mask": [
      box(
        "overflow: hidden; height: 9px",
        box("mask-image: linear-gradient(#000, #000); will-change: opacity", box("position: fixed; background: green")),
      ),
      GREEN,
    ],
    "clip an inline box by its first fragment": [
      box(
        "font-size: 0",
        `<span style="clip-path: inset(0 0 -30px 0); padding-top: 30px">${box("display: inline-block; height: 30px; background: green").repeat(3)}</span>`,
      ),
      GREEN,
    ],
    "hide what is flattened into a back face": [
      GREEN + box("rotate: y 180deg; backface-visibility: hidden", box("will-change: transform; background: red")),
      GREEN,
    ],
    "sort by depth only the children of a 3D context": [
      box(
        "transform-style: preserve-3d",
        box("", box("background: red; translate: 0 0 9px") + box("background: green; translate: 0 -60px -9px")),
      ),
      GREEN,
    ],
    "keep a plane sharp that perspective only enlarges": [
      box(
        "perspective: 30px; perspective-origin: 0 0",
        box("width: 40px; height: 40px; background: green; translate: 0 0 10px"),
      ),
      GREEN,
    ],
    "take a filter from the page": [
      box("background: red; filter: url(#grey)") + FILTERS,
      box("background: red; filter: saturate(0)"),
    ],
    "take a filter from another file": [
      box("background: red; filter: url(filters.svg#grey)"),
      box("background: red; filter: saturate(0)"),
    ],
  },
};

describe.each(Object.keys(REFTESTS))("%s", (group) => {
  it.each(Object.keys(REFTESTS[group]))("%s", (name) => {
    const [page, reference] = REFTESTS[group][name];
    return expectSamePicture(SHEET + page, SHEET + reference, { files: FILES, tolerance: 1 });
  });
});

it.each([
  ["black", "#a8a8a8", "#545454"],
  ["#999", "#eeeeee", "#454545"],
  ["currentcolor", "#eeeeee", "#9a9a9a"],
])("shades an outset border of %s as Chromium does", async (color, lit, shaded) => {
  const picture = await render(SHEET + box(`border: 9px outset ${color}`));
  expect([picture.at(30, 4), picture.at(30, 55)]).toEqual([lit, shaded]);
});

it("leaves no ink of a turned border on the sides that have no width", () =>
  expectSamePicture(
    `<div style="margin: 20px; width: 9px; height: 9px; border: solid; border-width: 1px 1px 0 0; rotate: 45deg">`,
    `<div style="margin: 20px; width: 10px; height: 10px; rotate: 45deg;
      clip-path: polygon(0 0, 10px 0, 10px 10px, 9px 10px, 9px 1px, 0 1px); outline: 9px solid black; outline-offset: -5px">`,
    { tolerance: 24 },
  ));
