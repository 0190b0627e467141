import { BOX_GROUPS } from "./box";
import { DECORATION_GROUPS } from "./decoration";
import { DOCUMENT_GROUPS } from "./document";
import { EFFECT_GROUPS } from "./effects";
import { FLEX_AND_GRID_GROUPS } from "./flex-and-grid";
import type { GroupTable } from "./schema";
import { SVG_GROUPS } from "./svg";
import { TEXT_GROUPS } from "./text";

/** The table of CSS properties. The style records of both languages, and the table in the docs, come from it. */
export const GROUP_TABLE: GroupTable = {
  ...BOX_GROUPS,
  ...FLEX_AND_GRID_GROUPS,
  ...DECORATION_GROUPS,
  ...EFFECT_GROUPS,
  ...TEXT_GROUPS,
  ...SVG_GROUPS,
  ...DOCUMENT_GROUPS,
};
