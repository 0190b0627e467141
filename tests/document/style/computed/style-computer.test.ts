import { expect, test } from "vitest";
import { block, createComputer, hex, styleIn, styleOf } from "./compute";

test("equal styles are one object, and unequal ones share the groups that they have in common", () => {
  const { computer } = createComputer();
  const style = styleIn(computer, "margin: 1em; color: red");
  expect(styleIn(computer, "color: #f00; margin: 16px; padding: 0")).toBe(style);
  const other = styleIn(computer, "margin: 1em; color: blue");
  expect(other.groups.filter((group, index) => group !== style.groups[index])).toHaveLength(1);
});

test("the CSS-wide keywords", () => {
  const style = styleOf(
    "width: 5px; height: 5px; color: red; font-size: 9px",
    "width: inherit; height: unset; color: unset; font-size: initial",
  );
  expect(["width", "height", "font-size"].map((name) => style.get(name))).toEqual([5, "auto", 16]);
  expect(hex(style.get("color"))).toBe("#ff0000ff");
});

test("revert goes back an origin, and revert-layer a layer", () => {
  const style = styleOf([
    block("top: 1px; left: 1px", 0),
    block("top: 2px; left: 2px", 1, 1),
    block("top: revert; left: revert-layer", 1, 2),
  ]);
  expect([style.get("top"), style.get("left")]).toEqual([1, 2]);
});

test("the later of a logical and a physical declaration wins", () => {
  expect(styleOf("direction: rtl", "margin-right: 1px; margin-inline-start: 2px").get("margin-right")).toBe(2);
  expect(styleOf("inline-size: 1px; width: 2px").get("width")).toBe(2);
});

test.each([
  [["font-family: monospace"], 13],
  [["font-family: monospace, monospace"], 16],
  [["font-size: 2em", "font-family: monospace"], 26],
  [["font-family: monospace", "font-family: serif"], 16],
  [["font-size: 16px", "font-family: monospace"], 16],
  [["font: 1rem monospace"], 16],
])("the font size in %j is %d", (line, size) => expect(styleOf(...line).get("font-size")).toBe(size));

test.each([
  [["float: left; display: inline-table"], "table"],
  [["position: absolute; display: table-cell"], "block"],
  [["display: inline-grid", "display: inline-flex"], "flex"],
  [["display: flex", "display: contents"], "contents"],
  [["display: inline flow-root"], "inline-block"],
  [["display: -webkit-box"], "flex"],
  [["display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2"], "flow-root"],
])("the display in %j is %s", (line, display) => expect(styleOf(...line).get("display")).toBe(display));

test("a box cannot scroll one way and overflow the other", () => {
  expect(styleOf("overflow-x: hidden").get("overflow-y")).toBe("auto");
  expect(styleOf("overflow-x: clip").get("overflow-y")).toBe("visible");
});

test("a decoration reaches descendants in its own colour, but not into an inline block", () => {
  const underlined = "color: red; text-decoration: underline";
  expect(
    styleOf(underlined, "color: blue")
      .get("applied-text-decorations")
      .map(({ color }) => hex(color)),
  ).toEqual(["#ff0000ff"]);
  expect(styleOf(underlined, "display: inline-block").get("applied-text-decorations")).toEqual([]);
});

test("quirks mode takes lengths without units and colours without a hash", () => {
  const style = styleOf([block("width: 5; color: 00f; line-height: 2", 1, 0, { baseUrl: "", quirks: true })]);
  expect([style.get("width"), style.get("line-height")]).toEqual([5, { number: 2 }]);
  expect(hex(styleOf([block("color: ff0000", 1, 0, { baseUrl: "", quirks: true })]).get("color"))).toBe("#ff0000ff");
});

test("only an image that wins the cascade is loaded", () => {
  const { computer, held } = createComputer(2);
  styleIn(computer, "background: url(lost.png); background: image-set('a.png' 1x, '../b.png' 2x)");
  expect([...held.images.values()]).toEqual(["http://localhost/b.png"]);
});

test("a sweep releases the fonts and images that only dropped styles held", () => {
  const { computer, held } = createComputer();
  const kept = styleIn(computer, "font-size: 1px; background: url(kept.png)");
  const lost = styleIn(computer, "font-size: 2px; background: url(lost.png)");
  expect(computer.sweep([kept])).toEqual([lost]);
  expect(held.fonts).toEqual(new Set([computer.initial.get("font"), kept.get("font")]));
  expect([...held.images.values()]).toEqual(["http://localhost/css/kept.png"]);
});

test("what is ignored is reported", () => {
  const reports = [];
  block("colour: red; color: reed; color: red", 1, 0, { baseUrl: "", ignored: (...report) => reports.push(report) });
  expect(reports).toEqual([
    ["property", "colour"],
    ["value", "color"],
  ]);
});
