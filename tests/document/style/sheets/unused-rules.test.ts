import { expect, it } from "vitest";
import { needsMissingClass } from "../../../../document/css/selectors/needed-classes";
import { Element } from "../../../../document/dom/element";
import { openPage, type TestPage } from "../../../support/page";

const UNUSED = Array.from({ length: 1000 }, (_, index) => `.unused-${index} > p { width: ${index}px }`).join("");
const MARKUP = `<style>p { width: 5px } ${UNUSED} .used > p { width: 7px }</style><div id=a class=used><p id=b></div>`;

function candidatesFor({ page }: TestPage, id: string): number {
  const candidates: unknown[] = [];
  const element = page.document.getElementById(id) ?? expect.unreachable();
  page.styles.authorRules.indexes.get("")?.visitCandidates(element, (bucket) => candidates.push(...bucket));
  return candidates.length;
}

it("leaves out the rules of a large sheet that need a class which no element has", async () => {
  const opened = await openPage(MARKUP, { verbose: false });
  expect(opened.box("b")?.[2]).toBe(7);
  expect(candidatesFor(opened, "b")).toBe(2);
});

it("applies them once an element gains the class", async () => {
  const opened = await openPage(MARKUP, { verbose: false });
  opened.page.document.getElementById("a")?.setAttribute("class", "unused-40");
  await opened.update();
  expect(opened.box("b")?.[2]).toBe(40);
});

it("applies them once an element with the class is inserted", async () => {
  const opened = await openPage(MARKUP, { verbose: false });
  const { document } = opened.page;
  const [outer, inner] = ["a", "b"].map((id) => document.getElementById(id) ?? expect.unreachable());
  const wrapper = new Element(document, outer.namespace, "div", [{ name: "class", value: "unused-60" }]);
  wrapper.append(inner);
  outer.append(wrapper);
  await opened.update();
  expect(opened.box("b")?.[2]).toBe(60);
});

it.each([".no", ".yes .no > p", ".no, a.no:hover", '[x=",)"] .no', ":is(a, b).no", ".md\\:no", ".yes-no"])(
  "%s cannot match",
  (list) => expect(needsMissingClass(list, (name) => name === "yes" || name === "md:yes")).toBe(true),
);

it.each([
  "p",
  ".yes",
  ".no, p",
  "p, .no",
  ":not(.no)",
  '[href$=".no"]',
  ".md\\:yes",
  "#a\\.no",
  "p /* .no */",
  ".y\\65 s",
  ".yé",
])("%s may match", (list) =>
  expect(needsMissingClass(list, (name) => name === "yes" || name === "md:yes")).toBe(false),
);
