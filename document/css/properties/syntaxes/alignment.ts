import type { Align, Alignment } from "../../generated/computed-values";
import { oneOf, type Parser, type ValueStream } from "../../values/value-stream";

const DISTRIBUTIONS: Align[] = ["normal", "stretch", "space-between", "space-around", "space-evenly"];
const CONTENT_POSITIONS: Align[] = ["center", "start", "end", "flex-start", "flex-end"];
const SELF_POSITIONS: Align[] = [...CONTENT_POSITIONS, "self-start", "self-end"];
const SIDES: Align[] = ["left", "right"];

function baselinePosition(stream: ValueStream): Alignment | undefined {
  const which = stream.keyword(["first", "last"]);
  return stream.accept("baseline") ? { keyword: which === "last" ? "last-baseline" : "baseline" } : undefined;
}

/** https://drafts.csswg.org/css-align-3/#alignment-values. Only `positions` can be safe or unsafe. */
function alignment(keywords: Align[], positions: Align[], hasBaseline = true): Parser<Alignment> {
  return (stream) => {
    const baseline = hasBaseline ? stream.optional(baselinePosition) : undefined;
    if (baseline) return baseline;
    const overflow = stream.keyword(["safe", "unsafe"]);
    const keyword = stream.keyword(positions) ?? (overflow ? undefined : stream.keyword(keywords));
    return (
      keyword && (overflow ? { keyword, isSafe: overflow === "safe", isUnsafe: overflow === "unsafe" } : { keyword })
    );
  };
}

function legacyAlignment(stream: ValueStream): Alignment | undefined {
  const parts = stream.anyOrder({ legacy: oneOf("legacy"), side: oneOf("left", "right", "center") });
  return parts?.legacy && (parts.side ? { keyword: parts.side, isLegacy: true } : { keyword: "legacy" });
}

const justifyItems = alignment(["normal", "stretch"], [...SELF_POSITIONS, ...SIDES]);

export const ALIGNMENT_SYNTAXES = {
  alignContent: alignment(DISTRIBUTIONS, CONTENT_POSITIONS),
  justifyContent: alignment(DISTRIBUTIONS, [...CONTENT_POSITIONS, ...SIDES], false),
  alignItems: alignment(["normal", "stretch"], SELF_POSITIONS),
  justifyItems: (stream: ValueStream) => stream.optional(legacyAlignment) ?? justifyItems(stream),
  alignSelf: alignment(["auto", "normal", "stretch"], SELF_POSITIONS),
  justifySelf: alignment(["auto", "normal", "stretch"], [...SELF_POSITIONS, ...SIDES]),
};
