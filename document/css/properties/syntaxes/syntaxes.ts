import { color } from "../../values/color/color";
import { integer, length, lineWidth, number } from "../../values/numeric";
import { listOf, type Parser, type ParserTable } from "../../values/value-stream";
import type { LonghandEntry, TypeName } from "../table/schema";
import { ALIGNMENT_SYNTAXES } from "./alignment";
import { ANIMATION_SYNTAXES } from "./animation";
import { BORDER_SYNTAXES } from "./border";
import { BOX_SYNTAXES } from "./box";
import { CONTENT_SYNTAXES } from "./content";
import { EFFECT_SYNTAXES } from "./effects";
import { FILL_SYNTAXES } from "./fill";
import { FONT_SYNTAXES } from "./font";
import { GRID_SYNTAXES } from "./grid";
import { keywordOf } from "./keyword";
import { SVG_SYNTAXES } from "./svg";
import { TEXT_SYNTAXES } from "./text";
import { TRANSFORM_SYNTAXES } from "./transform";

const SYNTAXES: ParserTable = {
  ...ALIGNMENT_SYNTAXES,
  ...ANIMATION_SYNTAXES,
  ...BORDER_SYNTAXES,
  ...BOX_SYNTAXES,
  ...CONTENT_SYNTAXES,
  ...EFFECT_SYNTAXES,
  ...FILL_SYNTAXES,
  ...FONT_SYNTAXES,
  ...GRID_SYNTAXES,
  ...SVG_SYNTAXES,
  ...TEXT_SYNTAXES,
  ...TRANSFORM_SYNTAXES,
};

const SCALAR_SYNTAXES: ParserTable = {
  int: integer,
  number,
  pixels: length,
  lineWidth,
  text: (stream) => stream.string(),
  Color: color,
};

function parserOfType(type: TypeName): Parser<unknown> {
  return type.endsWith("[]") ? listOf(parserOfType(type.slice(0, -2))) : (SCALAR_SYNTAXES[type] ?? keywordOf(type));
}

export function parserOf({ syntax, type }: LonghandEntry): Parser<unknown> {
  return syntax ? SYNTAXES[syntax] : parserOfType(type);
}
