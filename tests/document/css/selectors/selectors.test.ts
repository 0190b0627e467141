import { expect, test } from "vitest";
import { parseSelectorList } from "../../../../document/css/selectors/parse-selectors";
import { SelectorMatcher } from "../../../../document/css/selectors/selector-matcher";
import { parseComponentValues } from "../../../../document/css/syntax/parse-values";
import { Document } from "../../../../document/dom/document";
import { parseHtml } from "../../../../document/html/parse-html";

const document = new Document("about:blank", true);
parseHtml(
  `<!doctype html><ul id=u lang=de-Latn-CH><li id=a class="x y" title="one two"><li id=b dir=auto>א<li id=c class=x><i id=i></i></ul>
  <fieldset id=f disabled><legend><input id=in type=CheckBox checked></legend><input id=off required></fieldset>`,
  document,
);

const parse = (text) => parseSelectorList(parseComponentValues(text), { namespaces: new Map(), parents: null });

test.each([
  ["UL > .x", "a c"],
  ["#a ~ * > i, #a + li", "b i"],
  ["[title~=two][title^=o][title$='o'][title*='e t']", "a"],
  ["[type=checkbox]", "in"],
  ["[title='ONE TWO' i]:not([title='ONE TWO'])", "a"],
  ["li:nth-child(2n + 1)", "a c"],
  ["li:nth-last-child(-n+2)", "b c"],
  [":nth-child(2 of .x)", "c"],
  ["ul :only-of-type", "i"],
  ["li:empty", "a"],
  ["li:is(.y, :unknown, :last-child)", "a c"],
  [":has(> .x i)", "u"],
  ["li:has(+ :not(.x))", "a"],
  ["li:has(~ li > i)", "a b"],
  ["ul:lang('*-CH'):not(:lang(en))", "u"],
  [":dir(rtl)", "b"],
  [":disabled", "f off"],
  ["input:enabled:checked", "in"],
])("%s matches %s", (text, ids) => {
  const matcher = new SelectorMatcher(document);
  const matching = [...document.descendantElements()].filter(
    (element) => element.id && matcher.matchesAny(parse(text), element),
  );
  expect(matching.map(({ id }) => id).join(" ")).toBe(ids);
});

test.each([
  "",
  "a,",
  "> a",
  "a >",
  "a > > b",
  ". a",
  "#1",
  "[a=]",
  "[a=b c]",
  "x|a",
  ":not(:unknown)",
  ":has(:has(a))",
  "::before a",
  "::before.a",
  ":nth-child(n 1)",
  "::slotted(a b)",
  "::part()",
])("%j is invalid", (text) => expect(parse(text)).toBeNull());

test("specificity counts ids, then classes, then types", () => {
  const ascending = [
    ":where(#a)",
    "a",
    "a::before",
    "a b c",
    ".a",
    ":nth-child(1 of a)",
    ":is(a, .a.b)",
    `.a${".b".repeat(2000)}`,
    "#a",
  ];
  const specificities = ascending.map((text) => parse(text)[0].specificity);
  expect(specificities).toEqual([...new Set(specificities)].sort((a, b) => a - b));
});
