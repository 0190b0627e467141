import { expect, test } from "vitest";
import { setChecked } from "../../../document/dom/control-changes";
import { ElementState } from "../../../document/dom/element";
import { GREEN, styledPage } from "./styled-page";

function board(css, count = 100) {
  const rows = Array.from({ length: count }, (_, row) => `<tr id=r${row}><td id=c${row}>a<td><b>b</b>`).join("");
  return styledPage(`<style>${css}</style><table id=table>${rows}</table>`);
}

test("equal rows share their styles", async () => {
  expect((await board("td { color: green }")).page.styles.cache.computedCount).toBeLessThan(20);
});

test("a change to one row of 2,000 restyles no more than that row", async () => {
  const page = await board(
    ".late td { color: green } .wide { height: 50px } tr:hover b { color: red } td:first-child { width: 9px }",
    2000,
  );
  const row = page.byId("r1000");
  expect(await page.restyledBy(() => (page.byId("c1000").firstChild.data = "text"))).toBe(0);
  expect(await page.restyledBy(() => row.setAttribute("class", "late"))).toBe(4);
  expect(page.value("c1000", "color")).toBe(GREEN);
  expect(await page.restyledBy(() => row.setAttribute("class", "late unknown"))).toBe(1);
  expect(await page.restyledBy(() => row.setState(ElementState.Hover, true))).toBe(1);

  expect(await page.restyledBy(() => row.parent.insertBefore(page.create("tr"), row))).toBe(1);
  expect(await page.restyledBy(() => row.remove())).toBe(0);
});

test("hovering an ancestor does not restyle all that is in it", async () => {
  const page = await board("tr:hover b { color: red } .menu:hover td { color: green }");
  expect(await page.restyledBy(() => page.byId("table").setState(ElementState.Hover, true))).toBe(0);
});

test("a style that nothing inherits spares the children", async () => {
  const page = await board("");
  expect(await page.restyledBy(() => page.page.document.body.setAttribute("style", "opacity: 0.5"))).toBe(1);
});

test("stripes restyle only the rows after an insertion", async () => {
  const page = await board("tr:nth-child(odd) { background: green }");
  const row = page.byId("r90");
  expect(await page.restyledBy(() => row.parent.insertBefore(page.create("tr"), row))).toBeLessThanOrEqual(41);
  expect(page.value("r91", "background-color")).toBe(GREEN);
});

test(":has() restyles its anchor only when its answer changes", async () => {
  const page = await board("body:has(dialog) td { color: green }");
  expect(await page.restyledBy(() => page.byId("c1").append(page.create("i")))).toBe(1);
  page.byId("c1").append(page.create("dialog"));
  expect(page.value("c99", "color")).toBe(GREEN);
});

test("checking a radio button restyles what follows the one that it clears", async () => {
  const page = await styledPage(`<style>:not(:checked) + label { color: green }</style>
    <input type=radio name=g checked><label id=a></label><input type=radio name=g id=second>`);
  setChecked(page.byId("second"), true);
  expect(page.value("a", "color")).toBe(GREEN);
});

test("styles that nothing uses any more are freed, with their images", async () => {
  const page = await styledPage('<p id=p style="background: url(a.svg)">', {
    files: { "a.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>' },
  });
  const { id } = page.byId("p").style.get("background-image")[0];
  for (let width = 0; width < 1200; width++) {
    page.byId("p").setAttribute("style", `width: ${width}px`);
    page.page.updateRendering();
  }
  expect(page.page.styles.computer.styles.size).toBeLessThanOrEqual(512);
  expect(page.page.images.acquire("https://vitrine.test/a.svg").id).not.toBe(id);
});

test("a script that moves a box runs no cascade for it, unless an important rule is in the way", async () => {
  const page = await styledPage("<style>#b { top: 1px !important }</style><p id=a><p id=b>");
  const { cache } = page.page.styles;
  const computed = cache.computedCount;
  page.byId("a").setAttribute("style", "transform: scale(2); background: green; top: 5px");
  expect([page.value("a", "background-color"), cache.computedCount]).toEqual([GREEN, computed]);
  page.byId("b").setAttribute("style", "top: 5px");
  expect(page.value("b", "top")).toBe("1px");
});
