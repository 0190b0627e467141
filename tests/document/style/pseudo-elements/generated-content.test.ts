import { expect, test } from "vitest";
import { ElementState } from "../../../../document/dom/element";
import { expectSamePicture } from "../../../support/page";
import { styledPage } from "../styled-page";

async function markers(markup) {
  return (await styledPage(markup)).texts("marker").map((text) => text.trim());
}

test("lists count from start, follow value, nest and run backwards", async () => {
  const markup = "<ol start=3><li><li value=10><ol reversed type=a><li><li></ol><li hidden><li></ol>";
  expect(await markers(markup)).toEqual(["3.", "10.", "b.", "a.", "11."]);
});

test.each([
  ["upper-roman", 1994, "MCMXCIV."],
  ["upper-roman", 4000, "4000."],
  ["lower-alpha", 28, "ab."],
  ["decimal-leading-zero", 7, "07."],
  ["arabic-indic", 25, "٢٥."],
  ["hebrew", 15, "טו."],
  ["georgian", 10001, "ჵა."],
  ["japanese-informal", -1110, "マイナス千百十、"],
  ["simp-chinese-informal", 1010, "一千零一十、"],
  ["simp-chinese-informal", 12, "十二、"],
  ["unknown", 5, "5."],
  ["'→'", 5, "→"],
  ["stars", 5, "***"],
  ["padded", -4, "[(04)]"],
  ["pair", 3, "iii"],
  ["loop", 3, "3."],
])("the counter style %s writes %i as %s", async (style, value, text) => {
  const css = `@counter-style stars { system: symbolic; symbols: "*" "+"; suffix: "" }
    @counter-style padded { system: extends decimal; pad: 4 "0"; negative: "(" ")"; prefix: "["; suffix: "]" }
    @counter-style pair { system: fixed; symbols: a b; fallback: lower-roman; suffix: "" }
    @counter-style loop { system: extends loop }`;
  expect(await markers(`<style>${css}</style><ol start=${value} style="list-style-type: ${style}"><li></ol>`)).toEqual([
    text,
  ]);
});

test("a counter reaches its creator's later siblings, and nests below them", async () => {
  const page =
    await styledPage(`<style>h1 { counter-reset: n } p::before { counter-increment: n; content: counters(n, ".") }</style>
    <h1></h1><p></p><p></p><div><h1><p></p></h1></div><p></p><h1></h1><p></p>`);
  expect(page.texts("before")).toEqual(["1", "2", "2.1", "3", "1"]);
});

test("quotes nest, in the marks of their language", async () => {
  const page = await styledPage("<q><q></q></q><q lang=de></q><q style='quotes: none'></q>");
  expect(page.texts("before")).toEqual(["“", "‘", "„", ""]);
  expect(page.texts("after")).toEqual(["”", "’", "“", ""]);
});

test("an insertion renumbers a list, and other changes do not walk the document", async () => {
  const page = await styledPage("<ol><li id=a>a<li>b</ol>");
  const { generated } = page.page.styles;
  const item = page.byId("a");
  item.parent.insertBefore(page.create("li"), item);
  await page.update();
  expect(page.texts("marker")).toEqual(["1. ", "2. ", "3. "]);
  const walks = generated.walkCount;
  item.firstChild.data = "changed";
  item.setAttribute("style", "color: green");
  await page.update();
  expect(generated.walkCount).toBe(walks);
});

test("a broken marker image gives way to the type", async () => {
  expect(await markers("<ol style='list-style-image: url(no.png)'><li></ol>")).toEqual(["1."]);
});

test("content joins strings and attributes", () =>
  expectSamePicture('<style>p::before { content: "[" attr(title) attr(absent) "]" }</style><p title=a>b', "<p>[a]b"));

test("::first-letter takes punctuation, and inherits from the inline around it", () =>
  expectSamePicture(
    "<style>div::first-letter { font-size: 2em; color: green }</style><div><p> <i>(A)bc</i></div>",
    "<p><i><span style='font-size: 2em; color: green'>(A)</span>bc</i>",
  ));

test("::first-line reaches into the first block, and no further", () =>
  expectSamePicture(
    "<style>div::first-line { color: green; margin: 9px }</style><div><p>a <b>b</b><br>c<p>d</div>",
    "<p><span style='color: green'>a <b>b</b></span><br>c<p>d",
  ));

test("::backdrop lies over the page and under its modal dialog", async () => {
  const page =
    await styledPage(`<style>::backdrop { background: #008000 } dialog { background: #0000ff; translate: 1px }</style>
    <p style="position: relative; z-index: 9; background: red">text</p><dialog id=d open></dialog>`);
  page.byId("d").setState(ElementState.Modal, true);
  const picture = await page.screenshot();
  expect([picture.at(20, 20), picture.at(200, 150)]).toEqual(["#008000", "#0000ff"]);
});
