import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzing } from "../../support/fuzzing";
import { openPage } from "../../support/page";
import { svg } from "./markup";

const words = (text: string) => fc.constantFrom(...text.split(/\s+/));

const NAMES =
  words(`g g use use svg symbol rect circle path polygon text tspan textPath image clipPath mask marker pattern
  linearGradient radialGradient stop filter feGaussianBlur feOffset feFlood feComposite feMerge feMergeNode`);
const NUMBER = words("0 1 7 30 30 -9 .001 50% 1e9 -3e38 x");
const ID = words("#a #b #c");

const named = (names: string, value: fc.Arbitrary<string>) =>
  fc.tuple(words(names), value).map(([name, text]) => `${name}="${text}"`);
const numbers = (length: number) =>
  fc.array(NUMBER, { minLength: length, maxLength: length }).map((list) => list.join(" "));

const ATTRIBUTE = fc.oneof(
  named(
    "x y r rx width height stroke-width stroke-dasharray opacity font-size textLength pathLength stdDeviation dx",
    NUMBER,
  ),
  named(
    "fill stroke clip-path mask marker-mid filter",
    ID.map((id) => `url(${id})`),
  ),
  named("id", words("a b c")),
  named("href", ID),
  named("viewBox points rotate", numbers(4)),
  named(
    "transform patternTransform gradientTransform",
    numbers(6).map((list) => `matrix(${list})`),
  ),
);

/** Later attributes of the same name are dropped, so these only fill in. */
const DEFAULTS = 'width="20" height="20" r="9" d="M0 0L20 5Q9 30 0 9z" stroke="red"';

const { content } = fc.letrec<{ content: string; element: string }>((tie) => ({
  content: fc.oneof(
    { maxDepth: 3, depthSize: "large" },
    fc.constant("ab"),
    fc.array(tie("element"), { minLength: 1, maxLength: 4 }).map((list) => list.join("")),
  ),
  element: fc
    .tuple(NAMES, fc.array(ATTRIBUTE, { maxLength: 5 }), tie("content"))
    .map(([name, attributes, inner]) => `<${name} ${attributes.join(" ")} ${DEFAULTS}>${inner}</${name}>`),
}));

test("no drawing takes the page down, or reaches outside its box", async () => {
  const property = fc.asyncProperty(fc.array(content, { minLength: 6, maxLength: 6 }), async (parts) => {
    const page = await openPage(`${svg(parts.join(""))}<div style="height:10px;background:#123456"></div>`, {
      width: 110,
      height: 110,
    });
    const picture = await page.screenshot();
    await page.close();
    expect([picture.count("#123456"), picture.at(101, 50)]).toEqual([1100, "#ffffff"]);
  });
  await fc.assert(property, fuzzing(30));
});
