import type { Declaration } from "../css/properties/declarations";

const TEXT =
  "--|font|color$|-webkit-text-|text-(shadow|transform)|(letter|word)-spacing|line-height|animation|transition";
const LINE = `${TEXT}|background|text-decoration|text-underline|opacity|visibility`;

/** https://drafts.csswg.org/css-pseudo-4/: some pseudo-elements take only some properties. */
const APPLICABLE = new Map([
  [
    "marker",
    new RegExp(
      `^(${TEXT}|content$|white-space|text-wrap|direction|unicode-bidi|tab-size|hyphens|word-break|overflow-wrap|line-break|text-decoration-skip|quotes)`,
    ),
  ],
  ["first-line", new RegExp(`^(${LINE})`)],
  ["first-letter", new RegExp(`^(${LINE}|vertical-align|margin|padding|border|box-shadow|float)`)],
]);

export function applicableDeclarations(
  declarations: readonly Declaration[],
  pseudoElement: string,
): readonly Declaration[] {
  const applicable = APPLICABLE.get(pseudoElement);
  return applicable ? declarations.filter(({ name }) => applicable.test(name)) : declarations;
}
