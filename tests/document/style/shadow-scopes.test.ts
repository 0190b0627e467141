import { expect, test } from "vitest";
import { flatten } from "../../support/page";
import { BLACK, GREEN, RED, styledPage } from "./styled-page";

function component({ outer = "", inner = "" }) {
  return styledPage(`<style>${outer}</style><main class=dark><div id=host class=on>
    <template shadowrootmode=open><style>${inner}</style>
      <p id=inner part="label big"><slot id=named name=a><i id=fallback></i></slot></p><slot></slot>
    </template><b id=light></b><u id=slotted slot=a></u><s id=lost slot=b></s></div></main>`);
}

test.each([
  ["the page's rules stay out", { outer: "p, main p { color: red }" }, "inner", BLACK],
  ["the tree's rules stay in", { inner: "b, div, main p { color: red }" }, "light", BLACK],
  ["inheritance goes in", { outer: "div { color: green }" }, "inner", GREEN],
  ["a slotted element inherits from its slot", { inner: "p { color: green }" }, "slotted", GREEN],
  [
    ":host() sees the host's classes",
    { inner: ":host(.on) > p { color: green } :host(.off) p, :host.on p { color: red }" },
    "inner",
    GREEN,
  ],
  [":host can be nested in", { inner: ":host { p { color: green } }" }, "inner", GREEN],
  [":host-context() sees its ancestors", { inner: ":host-context(.dark) { color: green }" }, "host", GREEN],
  [
    "the page beats :host",
    { outer: ":where(div) { color: green }", inner: ":host(#host) { color: red }" },
    "host",
    GREEN,
  ],
  [
    "an important :host beats the page",
    { outer: "#host { color: red !important }", inner: ":host { color: green !important }" },
    "host",
    GREEN,
  ],
  [
    "::slotted() picks by slot and by element",
    { inner: "[name=a]::slotted(u) { color: green } ::slotted(b) { color: red }" },
    "slotted",
    GREEN,
  ],
  [
    "::part() beats the tree's own rules",
    { outer: "div::part(big label) { color: green } ::part(x) { color: red }", inner: "#inner { color: red }" },
    "inner",
    GREEN,
  ],
])("%s", async (_, sheets, id, color) => {
  expect((await component(sheets)).value(id, "color")).toBe(color);
});

test("boxes follow the flat tree as slots change", async () => {
  const page = await component({});
  const ids = () => flatten(page.tree()).flatMap(({ node }) => node?.match(/^\w+#(\w+)/)?.[1] ?? []);
  expect(ids()).toEqual(["host", "inner", "slotted", "light"]);
  page.byId("named").setAttribute("name", "b");
  await page.update();
  expect(ids()).toEqual(["host", "inner", "lost", "light"]);
  page.byId("lost").remove();
  await page.update();
  expect(ids()).toEqual(["host", "inner", "fallback", "light"]);
});

test("instances with the same sheets share their rules", async () => {
  const instance = (id) =>
    `<div id=${id}><template shadowrootmode=open><style>:host { color: red }</style></template></div>`;
  const page = await styledPage(instance("a") + instance("b"));
  const { sheets } = page.page.styles;
  const [first, second] = ["a", "b"].map((id) => page.byId(id).shadowRoot);
  expect(sheets.rulesOf(first)).toBe(sheets.rulesOf(second));
  sheets.adopt(first, [{ text: ":host { color: green }" }]);
  expect([page.value("a", "color"), page.value("b", "color")]).toEqual([GREEN, RED]);
});
