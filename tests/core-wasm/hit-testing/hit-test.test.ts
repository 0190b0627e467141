import { expect, it } from "vitest";
import { openPage } from "../../support/page";

const SHEET =
  "<style>body { margin: 0 } div { width: 100px; height: 100px } span { font: 20px/20px monospace }</style>";
const box = (id: string, style = "", content = "") => `<div id="${id}" style="${style}">${content}</div>`;

/** What it shows, its markup, and what lies at some points. */
const CASES: [string, string, Record<string, string>][] = [
  [
    "the innermost box, or else the root",
    box("a", "padding: 10px", box("b")),
    { "5,5": "a", "10,10": "b", "300,200": "html" },
  ],
  [
    "z-index",
    box("a", "position: absolute; z-index: 1") + box("b", "position: absolute; left: 50px"),
    { "70,5": "a", "100,5": "b" },
  ],
  [
    "a negative z-index",
    box("a", "width: 50px", box("b", "position: absolute; z-index: -1; height: 200px")),
    { "5,5": "a", "5,150": "b" },
  ],
  ["a float over a later block", box("a", "float: left; width: 50px") + box("b"), { "5,5": "a", "60,5": "b" }],
  [
    "text over a later block",
    box("a", "height: 0", `<span id="text">ab</span>`) + box("b"),
    { "5,10": "text", "50,10": "b" },
  ],
  [
    "a positioned inline box",
    `<span id="a" style="position: relative; top: 50px">ab</span>${box("b")}`,
    { "5,60": "a", "5,10": "body" },
  ],
  [
    "generated content as its element",
    `<style>#a::after { content: ""; position: absolute; inset: 0 }</style>${box("a")}`,
    { "300,200": "a" },
  ],
  ["a rotation", box("a", "margin: 50px; rotate: 45deg"), { "100,35": "a", "55,55": "body" }],
  ["an overflow clip", box("a", "overflow: hidden", box("b", "width: 200px")), { "95,5": "b", "105,5": "body" }],
  [
    "a box that escapes a clip",
    box("a", "overflow: hidden", box("b", "position: absolute; left: 150px")),
    { "160,5": "b" },
  ],
  ["round corners", box("a", "border-radius: 50px; overflow: hidden", box("b")), { "10,10": "body", "20,20": "b" }],
  ["a polygon clip", box("a", "clip-path: polygon(0 0, 100% 0, 0 100%)", box("b")), { "45,45": "b", "55,55": "body" }],
  [
    "pointer-events",
    box("a", "pointer-events: none", box("b", "pointer-events: auto; width: 50px")),
    { "5,5": "b", "60,5": "body" },
  ],
  [
    "visibility, but not opacity",
    box("a", "visibility: hidden") + box("b", "opacity: 0"),
    { "5,5": "body", "5,105": "b" },
  ],
  [
    "a hidden back face",
    box("a", "rotate: y 180deg; backface-visibility: hidden") + box("b", "rotate: y 180deg"),
    { "5,5": "body", "5,105": "b" },
  ],
  [
    "perspective",
    box("a", "margin-left: 100px; perspective: 100px", box("b", "translate: 0 0 50px")),
    { "55,50": "b", "45,50": "body" },
  ],
  [
    "depth before painting order",
    box(
      "a",
      "transform-style: preserve-3d",
      box("near", "position: absolute; translate: 0 0 5px") + box("far", "position: absolute"),
    ),
    { "5,5": "near" },
  ],
];

it.each(CASES)("hit testing follows %s", async (_name, markup, wanted) => {
  const { input } = (await openPage(SHEET + markup)).page;
  const found = Object.keys(wanted).map((point) => {
    const [x, y] = point.split(",").map(Number);
    const element = input.elementAt(x, y);
    return [point, element?.id || element?.localName];
  });
  expect(Object.fromEntries(found)).toEqual(wanted);
});

it("hit testing follows scroll offsets, and fixed and sticky boxes", async () => {
  const content =
    box("sticky", "position: sticky; top: 0; height: 20px") +
    box("a") +
    box("b") +
    box("fixed", "position: fixed; top: 0; left: 200px");
  const { input, geometry } = (await openPage(SHEET + box("long", "height: 900px", content), { scale: 2 })).page;
  geometry.scrollTo(null, 0, 90);
  const ids = [
    [5, 5],
    [5, 25],
    [5, 35],
    [205, 5],
  ].map(([x, y]) => input.elementAt(x, y)?.id);
  expect(ids).toEqual(["sticky", "a", "b", "fixed"]);
});

it("hit testing finds a box where the compositor's animation has it", async () => {
  const slide = "<style>@keyframes slide { to { translate: 200px } }</style>";
  const opened = await openPage(SHEET + slide + box("a", "animation: slide 1s linear"), { scale: 2 });
  await opened.setTime(750);
  expect([145, 155].map((x) => opened.page.input.elementAt(x, 5)?.id)).toEqual(["", "a"]);
});
