import { describe, expect, it } from "vitest";
import { Text } from "../../../document/dom/node";
import { openPage, type TestPage } from "../../support/page";

async function setText(opened: TestPage, text: string): Promise<void> {
  const { document } = opened.page;
  document.getElementById("changed")?.replaceChildren(new Text(document, text));
  await opened.update();
}

it("measures only the row of a changed cell, while the columns stay", async () => {
  const rows = Array.from({ length: 500 }, (_, row) => `<tr><td>Oslo<td id="${row === 9 ? "changed" : ""}">Gate 12`);
  const opened = await openPage(`<table style="border-collapse: collapse" border>${rows.join("")}</table>`);
  const core = opened.page.tree.exports;
  const before = core.countMeasuredCells();
  await setText(opened, "Gate 7");
  expect(core.countMeasuredCells() - before).toBe(2);
});

describe("a changed cell gives the table that a new page has", () => {
  const TEXTS = ["a", "one two three four five six", "b", "Unbreakablylongword", "", "c d"];
  const STYLES = {
    "with collapsed borders": "table { border-collapse: collapse }",
    "with fixed columns": "table { table-layout: fixed; width: 240px; border-collapse: collapse }",
    "with a height to share out": "table { table-layout: fixed; width: 240px; height: 280px } p { height: 50% }",
    "aligned to baselines": "td { vertical-align: baseline; width: 60px } #changed { font-size: 24px }",
    "right to left, in a flex box": "body { display: flex; direction: rtl } td { max-width: 70px }",
  };
  it.each(Object.entries(STYLES))("%s", async (_, style) => {
    const markup = (text: string) => `<style>td { border: 2px solid } p { background: red } ${style}</style><table>
      <tr><td rowspan=2>span<td>x<td>y <tr><td id=changed>${text}</td><td>z
      <tr><td><p>u</p><td colspan=2>v <tr><td>p<td>q<td>r</table>`;
    const opened = await openPage(markup("start"));
    for (const text of TEXTS) {
      await setText(opened, text);
      const fresh = await openPage(markup(text));
      expect(opened.dump()).toBe(fresh.dump());
      expect((await opened.screenshot()).differences(await fresh.screenshot())).toBe(0);
    }
  });
});
