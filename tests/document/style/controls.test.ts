import { expect, test } from "vitest";
import { resetControl, setChecked, setFieldValue, setSelected } from "../../../document/dom/control-changes";
import { expectSamePicture, flatten, render } from "../../support/page";
import { styledPage } from "./styled-page";

const ACCENT = "#0075ff";

test.each([
  ["<input id=c>", 177, 21],
  ["<input id=c size=5 style='font: 20px Arial'>", 81, 29],
  ["<input id=c style='font: 16px Arial'>", 208, 24],
  ["<input id=c style='font: 18px Arial'>", 240, 27],
  ["<select id=c style='font-size: 20px; padding: 5px'><option>Big</select>", 61, 36],
  ["<input id=c type=button>", 16, 21],
  ["<input id=c type=checkbox>", 13, 13],
  ["<input id=c type=range>", 129, 16],
  ["<input id=c type=color>", 50, 27],
  ["<select id=c></select>", 22, 19],
  ["<progress id=c></progress>", 160, 16],
  ["<meter id=c></meter>", 80, 16],
])("%s is %i by %i, as in Chromium", async (markup, ...size) => {
  expect((await styledPage(markup)).box("c").slice(2).map(Math.round)).toEqual(size);
});

test("a button keeps its size when the page's background takes its native look away", async () => {
  const page = await styledPage("<button id=a>Go</button><button id=b style='background: pink'>Go</button>");
  expect(page.box("a").slice(2)).toEqual(page.box("b").slice(2));
  expect([page.value("a", "border-top-style"), page.value("b", "border-top-style")]).toEqual(["solid", "outset"]);
});

test("a check box shows its state in the accent colour, unless its appearance is none", async () => {
  const page = await styledPage("<input id=c type=checkbox>");
  expect((await page.screenshot()).count(ACCENT)).toBe(0);
  setChecked(page.byId("c"), true);
  expect((await page.screenshot()).count(ACCENT)).toBeGreaterThan(80);
  resetControl(page.byId("c"));
  expect((await page.screenshot()).count(ACCENT)).toBe(0);
  expect(
    (await render("<input type=checkbox checked style='accent-color: #008000'>")).count("#008000"),
  ).toBeGreaterThan(80);
  expect((await render("<input type=checkbox checked style='appearance: none'>")).ink).toBe(0);
});

test("a placeholder takes its own style, whatever the field's display, and gives way to a value", async () => {
  const style = "<style>::placeholder { color: green } input { display: inline-flex; align-items: center }</style>";
  await expectSamePicture(`${style}<input placeholder=Name>`, "<input value=Name style='color: green'>");
  const page = await styledPage(`${style}<input id=c placeholder=Name>`);
  setFieldValue(page.byId("c"), "Ada");
  expect((await page.screenshot()).differences(await render("<input value=Ada>"))).toBe(0);
});

test("a password shows dots", () => expectSamePicture("<input type=password value=abc>", "<input value=•••>"));

test("a select shows its choice, and is as wide as its widest", async () => {
  const page = await styledPage("<select id=c><option>A<option id=long>Much longer</select>");
  const box = page.box("c");
  setSelected(page.byId("long"), true);
  const reference = await render("<select><option>Much longer</select>");
  expect([(await page.screenshot()).differences(reference), page.box("c")]).toEqual([0, box]);
});

test("a page can style a slider's thumb, which stays on its track", async () => {
  const picture = await render(`<style>body, input { margin: 0; appearance: none; width: 100px; display: block }
    ::-webkit-slider-thumb { appearance: none; width: 20px; height: 10px; background: #008000 }</style><input type=range max=4 value=3>`);
  expect([picture.count("#008000"), picture.at(60, 0), picture.at(79, 9)]).toEqual([200, "#008000", "#008000"]);
});

test("details shows its summary first, and the rest only while it is open", async () => {
  const page = await styledPage("<details id=d><p id=p>b</p><summary id=s>a</summary></details>");
  const ids = () => flatten(page.tree()).flatMap(({ node }) => node?.match(/^\w+#(\w+)$/)?.[1] ?? []);
  expect(ids()).toEqual(["d", "s"]);
  page.byId("d").setAttribute("open", "");
  await page.update();
  expect(ids()).toEqual(["d", "s", "p"]);
});

test("the rows of a list box ignore the page's line height", () =>
  expectSamePicture(
    "<select size=2 style='line-height: 3'><option>a<option>b</select>",
    "<select size=2><option>a<option>b</select>",
  ));

test("a select follows text at any depth in its options", async () => {
  const page = await styledPage("<select><option id=o></select>");
  const text = page.byId("o").append(page.create("span", "a")).firstChild;
  await page.update();
  text.data = "longer";
  expect((await page.screenshot()).differences(await render("<select><option>longer</select>"))).toBe(0);
});
