import { LONGHANDS } from "../longhands";
import { BOX_SHORTHANDS } from "./box";
import { FLEX_AND_GRID_SHORTHANDS } from "./flex-and-grid";
import { LAYERED_SHORTHANDS } from "./layers";
import type { Shorthand } from "./shorthand";
import { TEXT_SHORTHANDS } from "./text";

const SPARED_BY_ALL = ["direction", "unicode-bidi", "-internal-language"];

/** https://drafts.csswg.org/css-cascade-5/#all-shorthand, which takes only the CSS-wide keywords. */
const all: Shorthand = {
  longhands: [...LONGHANDS].flatMap(([name, { entry }]) => (entry.derived || SPARED_BY_ALL.includes(name) ? [] : name)),
  expand: () => undefined,
};

export const SHORTHANDS: ReadonlyMap<string, Shorthand> = new Map(
  Object.entries({ ...BOX_SHORTHANDS, ...FLEX_AND_GRID_SHORTHANDS, ...LAYERED_SHORTHANDS, ...TEXT_SHORTHANDS, all }),
);
