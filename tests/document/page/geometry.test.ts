import { expect, test } from "vitest";
import { openPage } from "../../support/page";

async function open(markup, options?) {
  const { page } = await openPage(`<body style="margin:0">${markup}`, options);
  return { page, geometry: page.geometry, a: page.document.getElementById("a"), b: page.document.getElementById("b") };
}

const SCROLLER = `<div id=a style="position:relative;overflow:auto;margin:5px;width:100px;height:50px;border:2px solid">
  <div id=b style="margin:30px 10px;width:150px;height:40px"></div></div>`;

test.each([1, 2])("client rectangles follow transforms, in CSS pixels at scale %d", async (scale) => {
  const { geometry, b } = await open(
    `<div style="transform:translate(10px,20px) scale(2);transform-origin:0 0"><p id=b style="margin:5px;width:30px;height:0">`,
    { scale },
  );
  const { x, y, width, height } = geometry.boundingRect(b);
  expect([x, y, width, height].map(Math.round)).toEqual([20, 25, 60, 0]);
  expect(geometry.offsetRect(b)).toEqual({ x: 5, y: 0, width: 30, height: 0 });
});

test("an inline box has a rectangle on each line", async () => {
  const { geometry, a } = await open(`<div style="width:50px;font:20px/30px monospace"><b id=a>xx xxx</b>`);
  const rects = geometry.clientRects(a);
  expect(rects.map(({ width }) => Math.round(width))).toEqual([24, 36]);
  expect(rects[1].y - rects[0].y).toBe(30);
});

test("scrolling moves client rectangles, within the overflow, and leaves offsets alone", async () => {
  const { page, geometry, a, b } = await open(SCROLLER);
  const layouts = page.tree.exports.countLayouts();
  expect(geometry.metrics(a)).toMatchObject({ scrollWidth: 170, scrollHeight: 100, border: { left: 2 } });
  expect(geometry.scrollTo(a, -10, 999)).toBe(true);
  expect(geometry.scrollTo(a, 0, 50)).toBe(false);
  expect(geometry.boundingRect(b)).toEqual({ x: 17, y: -13, width: 150, height: 40 });
  expect(geometry.visibleRect(b)).toEqual({ x: 17, y: 7, width: 90, height: 20 });
  expect(geometry.offsetParent(b)).toBe(a);
  expect(geometry.offsetRect(b)).toMatchObject({ x: 10, y: 30 });
  expect(page.tree.exports.countLayouts()).toBe(layouts);
});

test.each([
  ["a transform adds to the overflow", "", "transform:translateY(100px)", [100, 110]],
  ["what lies before the start cannot be reached", "", "margin:-50px", [100, 100]],
  ["right-to-left content overflows to the left", "direction:rtl", "margin-right:120px", [130, 100]],
  [
    "a reversed column overflows upwards",
    "display:flex;flex-direction:column-reverse",
    "margin-bottom:120px;flex:none",
    [100, 130],
  ],
])("%s", async (_, outer, inner, size) => {
  const { geometry, a } = await open(
    `<div id=a style="overflow:hidden;width:100px;height:100px;${outer}"><div style="width:10px;height:10px;${inner}">`,
  );
  expect([geometry.metrics(a).scrollWidth, geometry.metrics(a).scrollHeight]).toEqual(size);
});

test("a question sees the changes that wait, and a node with no box has no geometry", async () => {
  const { geometry, a, b } = await open(SCROLLER);
  b.setAttribute("style", "height:7px");
  expect(geometry.boundingRect(b).height).toBe(7);
  expect(geometry.clientRects(a.firstChild)).toEqual([]);
  a.setAttribute("hidden", "");
  expect([geometry.metrics(b), geometry.visibleRect(b), geometry.offsetParent(b)]).toEqual([null, null, null]);
});
