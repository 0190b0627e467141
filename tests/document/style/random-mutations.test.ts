import fc from "fast-check";
import { expect, test } from "vitest";
import { setChecked, setFieldValue, setSelected } from "../../../document/dom/control-changes";
import { ElementState } from "../../../document/dom/element";
import { Text } from "../../../document/dom/node";
import { fuzzing } from "../../support/fuzzing";
import { elementsIn, styledPage } from "./styled-page";

const SELECTORS =
  `.a | .b | #i | p | li | [title] | [title=a] | :hover | :checked | :disabled | :empty | :first-child | :last-child
  | :nth-child(odd) | :nth-last-child(2) | :nth-child(2 of .a) | :only-of-type | :not(.a) | :is(.a, .b > *) | :not(:first-child)
  | :has(.a) | :has(> .b) | :has(+ .a) | :has(~ * .b) | :has(:checked) | :has(:empty) | :has(:last-child) | :has(.a + .b) | :has(:is(.a *)) | :lang(b)
  | :invalid | :placeholder-shown | :host(.a) | slot | .a:hover | :is(p:hover, .b)`.split(/\s*\|\s*/);
const ENDINGS = [
  "",
  "",
  "",
  "",
  "::before",
  "::after",
  "::marker",
  "::first-letter",
  "::first-line",
  "::slotted(.a)",
  "::part(a)",
];
const DECLARATIONS =
  `padding-left: 3px | margin-top: 2px | font-size: 20px | display: none | display: contents | display: flex
  | display: list-item | display: inline | content: "x" | content: counters(n, ".") | content: attr(title) open-quote
  | counter-increment: n; content: counter(n) | counter-reset: n 4 | list-style: inside upper-roman | --w: 5px
  | padding-right: var(--w) | padding-left: inherit | padding-bottom: 1rem | float: left`.split(/\s*\|\s*/);

const pick = (values) => fc.constantFrom(...values);
const rule = fc
  .tuple(
    fc.array(fc.tuple(pick(SELECTORS), pick([" ", " > ", " + ", " ~ "])), { maxLength: 2 }),
    pick(SELECTORS),
    pick(ENDINGS),
    pick(DECLARATIONS),
  )
  .map(([left, subject, ending, declaration]) => `${left.flat().join("")}${subject}${ending} { ${declaration} }`);
/** Few random rules match anything. Many more, which change no box, try the selectors. */
const probe = fc
  .tuple(pick(SELECTORS), pick([" ", " > ", " + ", " ~ "]), pick(["*", "p", "li", ".a"]))
  .map((parts) => `${parts.join("")} { stop-opacity: 1 }`);
const sheet = fc
  .tuple(fc.array(rule, { minLength: 12, maxLength: 20 }), fc.array(probe, { minLength: 8, maxLength: 16 }))
  .map((rules) => rules.flat().join("\n"));

/** For each element, the places in their sheets of the rules that it matches. */
function matchedRules({ page }) {
  const ordersIn = (list) => (list?.entry ? [...ordersIn(list.prefix), list.entry.order] : []);
  return elementsIn(page.document).map((element) => `${element.describe()} ${ordersIn(element.matched)}`);
}

function markup(css) {
  return `<style>${css}</style><div class=a><p class=b>one <b title=a>two</b></p><p></p><p class=a>three</p></div>
    <ol><li class=a>four<li><ol reversed><li class=b>five<li></ol></ol>
    <form><fieldset><input type=radio name=r checked><input type=radio name=r class=b><input placeholder=six required></fieldset>
    <select><option>seven<option class=a>eight</select></form><details><summary>nine</summary>ten</details>
    <div class=b><template shadowrootmode=open><style>${css}</style><p part=a><slot name=a>none</slot></p><slot class=a></slot></template>
    <p slot=a class=a>eleven</p>twelve<p class=b></p></div>`;
}

const ATTRIBUTES = [
  "class",
  "class",
  "class",
  "id",
  "title",
  "lang",
  "disabled",
  "open",
  "slot",
  "name",
  "part",
  "value",
  "start",
];
const MUTATIONS = [
  (element, _, n) =>
    element.setAttribute(ATTRIBUTES[n % ATTRIBUTES.length], ["a", "b", "a b", "i", "3", null, null][n % 7]),
  (element, _, n) => element.setAttribute("class", ["a", "b", null][n % 3]),
  (element, _, n) => element.setAttribute("style", DECLARATIONS[n % DECLARATIONS.length]),
  (element) => element.setState(ElementState.Hover, !element.states),
  (element) => element.htmlName === "body" || element.remove(),
  (element, other) => contains(element, other) || other.insertBefore(element, other.firstChild),
  (element, other) =>
    contains(element, other) || other.htmlName === "body" || other.parent.insertBefore(element, other),
  (element, _, n, page) => element.append(page.create(["p", "li", "slot"][n % 3], n % 2 ? "new" : "")),
  (element) => element.append(new Text(element.document, "more")),
  (element, _, n) => element.firstChild?.isText() && Object.assign(element.firstChild, { data: n % 2 ? "" : "“other" }),
  (element, _, n) => {
    for (const control of element.descendantElements()) {
      if (control.htmlName === "option" && n % 2) setSelected(control, true);
      if (control.htmlName === "input" && n % 3)
        (control.hasAttribute("name") ? setChecked : setFieldValue)(control, n % 2 ? "x" : "");
    }
  },
];

function contains(element, other) {
  return (
    other === element ||
    elementsIn(element).includes(other) ||
    (element.shadowRoot && elementsIn(element.shadowRoot).includes(other))
  );
}

function mutate(page, [kind, first, second, n]) {
  const { body } = page.page.document;
  const elements = [body, ...elementsIn(body).filter(({ htmlName }) => htmlName !== "style")];
  MUTATIONS[kind](elements[first % elements.length], elements[second % elements.length], n, page);
}

const mutation = fc.tuple(fc.nat(MUTATIONS.length - 1), fc.nat(99), fc.nat(99), fc.nat(999));

test("after any mutations, the rules and boxes are those of styling the whole document afresh", async () => {
  const check = async (css, mutations) => {
    const [gradual, fresh] = [await styledPage(markup(css)), await styledPage(markup(css))];
    const { documentElement } = fresh.page.document;
    for (const each of mutations) {
      for (const page of [gradual, fresh]) mutate(page, each);
      fresh.page.document.append(documentElement);
      for (const { page } of [gradual, fresh]) page.updateLayers();
      expect(matchedRules(gradual)).toEqual(matchedRules(fresh));
      expect(gradual.dump()).toBe(fresh.dump());
    }
    for (const page of [gradual, fresh]) await page.close();
  };
  await fc.assert(
    fc.asyncProperty(sheet, fc.array(mutation, { minLength: 1, maxLength: 30, size: "max" }), check),
    fuzzing(20),
  );
});
