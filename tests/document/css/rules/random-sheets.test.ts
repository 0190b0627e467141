import fc from "fast-check";
import { expect, test } from "vitest";
import { EditableDeclarations } from "../../../../document/css/cssom/editable-declarations";
import { parseStyleSheet } from "../../../../document/css/rules/parse-style-sheet";
import { SheetSource } from "../../../../document/css/rules/sheet-source";
import { parseSelectorList } from "../../../../document/css/selectors/parse-selectors";
import { SelectorMatcher } from "../../../../document/css/selectors/selector-matcher";
import { parseComponentValues } from "../../../../document/css/syntax/parse-values";
import { fuzzing } from "../../../support/fuzzing";
import { elementsIn, styledPage } from "../../style/styled-page";

const SELECTOR_PARTS =
  String.raw`p li * & .a #b [a] [ ] ( ) , > + ~ | = i : :: :is( :not( :has( :where( :nth-child( 2n+1 -n of :lang( :dir(
  :host( :host ::slotted( ::part( ::before ::marker ::first-letter ::first-line :scope :empty :checked :invalid :root \ \0 " 'a' constructor`.split(
    /\s+/,
  );
const SHEET_PARTS =
  `{ } { } ; ; p{ li{ &{ @media @supports @container @layer @scope to @import @namespace @property @keyframes
  @font-face @counter-style from 50% not and or selector( (width>1px) (color:red) (p) !important /* */ <!-- url( color: content: --a: var(--a)
  attr( type( <length> counter(a,a) list-style:a system: extends symbols: additive-symbols: pad: range: syntax:"*" inherits:true
  animation:a 1s 1e9 -1 all:unset display:list-item container-type:size`.split(/\s+/);

const textOf = (parts, maxLength) =>
  fc.array(fc.constantFrom(" ", " ", " ", ...parts), { maxLength, size: "max" }).map((list) => list.join(""));
const BODY = "<style id=s> </style><ol class=a><li id=b a=1>a<li><p>b<input required></ol>";

test("any selector is refused, or can be matched", async () => {
  const { document } = (await styledPage(BODY)).page;
  let accepted = 0;
  const check = (text) => {
    const selectors = parseSelectorList(parseComponentValues(text), { namespaces: new Map(), parents: null });
    if (selectors) accepted++;
    const matcher = new SelectorMatcher(document);
    return elementsIn(document).every((element) => typeof matcher.matchesAny(selectors ?? [], element) === "boolean");
  };
  fc.assert(fc.property(textOf(SELECTOR_PARTS, 8), check), fuzzing(3000));
  expect(accepted).toBeGreaterThan(100);
});

test("any text is a style sheet, and leaves the rules before it in force", async () => {
  const page = await styledPage(BODY);
  const check = (text) => {
    page.byId("s").firstChild.data = `@layer first { #b { text-indent: 3px !important } } ${text}`;
    page.page.updateRendering();
    return page.value("b", "text-indent") === "3px";
  };
  fc.assert(fc.property(textOf([...SELECTOR_PARTS, ...SHEET_PARTS, ...SHEET_PARTS], 60), check), fuzzing(500));
});

test.each(["//**/*", "#/**/a", "-/**/1", "@/**/a", "./**/5", "+/**/5", "a/**/(b)"])(
  "%s keeps its two tokens apart",
  (value) => {
    expect(new EditableDeclarations(`--a:${value}`, "about:blank").get("--a")).toBe(value);
  },
);

test("the text of any declarations reads back as itself", () => {
  const declaration = fc.tuple(
    fc.constantFrom("--a", "content", "margin", "color", "font-family"),
    textOf(SHEET_PARTS, 4),
  );
  const check = (declarations) => {
    const { text } = new EditableDeclarations(declarations.map((each) => each.join(":")).join(";"), "about:blank");
    expect(new EditableDeclarations(text, "about:blank").text).toBe(text);
  };
  fc.assert(fc.property(fc.array(declaration), check), fuzzing(500));
});

test.each(["(", "[", "a{", "@media all{", ":is(", "a{b:calc("])(
  "%s nested 50,000 deep does not overflow the stack",
  (opener) => {
    expect(
      parseStyleSheet(new SheetSource(`p { color: red } ${opener.repeat(50_000)} {}`, "about:blank")).rules[0].type,
    ).toBe("style");
  },
);
