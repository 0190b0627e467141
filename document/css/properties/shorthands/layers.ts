import { color } from "../../values/color/color";
import { easing } from "../../values/easing";
import { imageOrNone } from "../../values/image";
import { nonNegativeTime, time } from "../../values/numeric";
import { BACKGROUND_FORMS, readPosition } from "../../values/position";
import { listOf, mapped, type Parser, type ParserTable, type ValueStream } from "../../values/value-stream";
import { animationName, iterationCount, transitionBehavior, transitionProperty } from "../syntaxes/animation";
import {
  backgroundClip,
  backgroundOrigin,
  fillRepeat,
  fillSize,
  maskClip,
  maskComposite,
  maskOrigin,
} from "../syntaxes/fill";
import { keywordOf } from "../syntaxes/keyword";
import {
  type Expansion,
  joinLayers,
  type Shorthand,
  type ShorthandTable,
  type Tokens,
  tokens,
  tokensOf,
} from "./shorthand";

const CENTER = tokens("center");

/** The parser of each part's tokens, under the name of its longhand. */
function partsOf(prefix: string, parts: ParserTable): Record<string, Parser<Tokens>> {
  return Object.fromEntries(Object.entries(parts).map(([part, parser]) => [`${prefix}-${part}`, tokensOf(parser)]));
}

function layered(longhands: readonly string[], layer: Parser<Expansion>): Shorthand {
  return { longhands, expand: mapped(listOf(layer), (layers) => joinLayers(longhands, layers)) };
}

function fillPosition(stream: ValueStream, prefix: string): Expansion | undefined {
  const axes = readPosition(stream, BACKGROUND_FORMS, (parser) => stream.capture(parser));
  return axes && { [`${prefix}-position-x`]: axes.x ?? CENTER, [`${prefix}-position-y`]: axes.y ?? CENTER };
}

function positionNames(prefix: string): string[] {
  return [`${prefix}-position-x`, `${prefix}-position-y`];
}

/** https://drafts.csswg.org/css-backgrounds-3/#typedef-bg-layer. One box is both the origin and the clip. */
function fillLayer(prefix: string, parts: Record<string, Parser<Tokens>>): Parser<Expansion> {
  const geometry = (stream: ValueStream): Expansion | undefined => {
    const position = fillPosition(stream, prefix);
    if (!position || !stream.delim("/")) return position;
    const size = stream.capture(fillSize);
    return size && { ...position, [`${prefix}-size`]: size };
  };
  const parsers = { ...parts, geometry };
  return (stream) => {
    const found = stream.anyOrder(parsers);
    if (!found) return undefined;
    const { geometry: placed, ...rest } = found;
    const layer: Expansion = { ...rest, ...placed };
    return { ...layer, [`${prefix}-clip`]: layer[`${prefix}-clip`] ?? layer[`${prefix}-origin`] };
  };
}

function background(): Shorthand {
  const parts = partsOf("background", {
    image: imageOrNone,
    repeat: fillRepeat,
    attachment: keywordOf("FillAttachment"),
    origin: backgroundOrigin,
    clip: backgroundClip,
  });
  const lists = [...Object.keys(parts), ...positionNames("background"), "background-size"];
  const layer = fillLayer("background", { ...partsOf("background", { color }), ...parts });
  const expand = mapped(listOf(layer), (layers) => {
    const colors = layers.map((each) => each["background-color"]);
    return colors.slice(0, -1).some(Boolean)
      ? undefined
      : { ...joinLayers(lists, layers), "background-color": colors.at(-1) };
  });
  return { longhands: [...lists, "background-color"], expand };
}

function mask(): Shorthand {
  const parts = partsOf("mask", {
    image: imageOrNone,
    repeat: fillRepeat,
    origin: maskOrigin,
    clip: maskClip,
    composite: maskComposite,
    mode: keywordOf("MaskMode"),
  });
  return layered([...Object.keys(parts), ...positionNames("mask"), "mask-size"], fillLayer("mask", parts));
}

/** The first time is the duration and the second the delay; a name is whatever nothing else accepts. */
function timed(prefix: string, others: ParserTable): Shorthand {
  const parts = partsOf(prefix, { duration: nonNegativeTime, delay: time, "timing-function": easing, ...others });
  return layered(Object.keys(parts), (stream) => stream.anyOrder(parts));
}

export const LAYERED_SHORTHANDS: ShorthandTable = {
  background: background(),
  "background-position": layered(positionNames("background"), (stream) => fillPosition(stream, "background")),
  mask: mask(),
  "mask-position": layered(positionNames("mask"), (stream) => fillPosition(stream, "mask")),
  transition: timed("transition", { behavior: transitionBehavior, property: transitionProperty }),
  animation: timed("animation", {
    "iteration-count": iterationCount,
    direction: keywordOf("AnimationDirection"),
    "fill-mode": keywordOf("AnimationFillMode"),
    "play-state": keywordOf("AnimationPlayState"),
    name: animationName,
  }),
};
