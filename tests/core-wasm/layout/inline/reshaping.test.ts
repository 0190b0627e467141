import { expect, test } from "vitest";
import { openPage } from "../../../support/page";

const MARKUP =
  '<p id="p">One <b id="b">two</b> <i id="box" style="display:inline-block"></i> three</p><p>Four five</p>';

test.each([
  ["the width", "p", "width:40px", 0],
  ["the alignment", "p", "text-align:right;line-height:2", 0],
  ["a colour", "b", "color:red", 0],
  ["a box on the line", "box", "display:inline-block;width:50px", 0],
  ["a font", "b", "font-size:30px", 1],
])("a change of %s shapes only the paragraphs that it must", async (_, id, style, count) => {
  const opened = await openPage(MARKUP);
  const { fonts, document } = opened.page;
  const [before, picture] = [fonts.paragraphCount, await opened.screenshot()];
  document.getElementById(id)?.setAttribute("style", style);
  expect((await opened.screenshot()).differences(picture)).toBeGreaterThan(0);
  expect(fonts.paragraphCount - before).toBe(count);
});

test("of a text that changes, only the new words go to the shaper", async () => {
  const opened = await openPage('<p id="p">The train leaves at 10:15</p>');
  const { fonts, document } = opened.page;
  const before = fonts.words.shapedCount;
  Object.assign(document.getElementById("p")?.firstChild ?? {}, { data: "The train leaves at 10:20" });
  await opened.update();
  expect(fonts.words.shapedCount - before).toBe(1);
});
