import { expect, test } from "vitest";
import { openPage } from "../../support/page";
import { RESET } from "./markup";

const DRAWING = `${RESET}<svg id="root" width="200" height="100" viewBox="0 0 100 50" style="margin-left:7px;padding:3px">
  <rect id="back" width="20" height="20"/>
  <g id="group" transform="translate(10 10)">
    <path id="frame" d="M0 0h20v20H0zM5 5h10v10H5z" fill-rule="evenodd"/>
    <circle id="ring" cx="40" cy="10" r="10" fill="none" stroke="red" stroke-width="4"/>
  </g>
  <rect id="pane" x="80" width="20" height="10" fill="none" pointer-events="all"/>
  <rect x="80" width="20" height="50" pointer-events="none"/>
  <svg x="70" y="40" width="10" height="10" viewBox="0 0 1 1"><rect id="inner" width="9" height="1"/></svg>
  <use id="copy" href="#back" y="35"/>
  <text id="label" x="30" y="45" style="font:10px monospace">ab<tspan id="span">cde</tspan></text>
</svg>`;

async function open() {
  const { page } = await openPage(DRAWING);
  const find = (id: string) => page.document.getElementById(id) ?? expect.unreachable();
  return { page, find, engine: page.drawings.engine ?? expect.unreachable() };
}

test("an element's box is in its own user space, and its client rectangle in the viewport", async () => {
  const { page, find, engine } = await open();
  expect(engine.measure(find("group"))).toMatchObject({
    box: { left: 0, top: 0, right: 50, bottom: 20 },
    toRoot: [2, 0, 0, 2, 20, 20],
  });
  expect(page.geometry.boundingRect(find("ring"))).toEqual({ x: 90, y: 23, width: 40, height: 40 });
  expect(page.geometry.boundingRect(find("inner"))).toEqual({ x: 150, y: 83, width: 180, height: 20 });
  find("copy").setAttribute("x", "5");
  expect(page.geometry.boundingRect(find("copy"))).toEqual({ x: 20, y: 73, width: 40, height: 40 });
});

test("a text and a span in it have their own lengths", async () => {
  const { find, engine } = await open();
  expect(engine.measure(find("label"))?.textLength).toBeCloseTo(30, 1);
  expect(engine.measure(find("span"))).toMatchObject({
    box: { left: expect.closeTo(42, 1) },
    textLength: expect.closeTo(18, 1),
  });
});

test("a point finds the topmost element that is painted there, or that asks for it", async () => {
  const { page } = await open();
  const points = {
    frame: [12, 12],
    back: [17, 17],
    ring: [61, 20],
    pane: [90, 5],
    inner: [75, 45],
    copy: [5, 40],
    label: [40, 42],
  };
  const idAt = ([x, y]: number[]) => page.input.elementAt(10 + 2 * x, 3 + 2 * y)?.id;
  expect(Object.values(points).map(idAt)).toEqual(Object.keys(points));
  expect(
    [
      [22, 22],
      [50, 20],
      [90, 45],
    ].map(idAt),
  ).toEqual(["root", "root", "root"]);
});
