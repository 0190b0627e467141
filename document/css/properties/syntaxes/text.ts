import type { TextIndent } from "../../generated/computed-values";
import type { Length } from "../../values/length";
import { lengthPercentage, multiple, nonNegativeLength } from "../../values/numeric";
import { keywordOr, keywordSet, mapped, oneOf, type ValueStream } from "../../values/value-stream";
import { ofFontSize } from "./font";
import { keywordOf } from "./keyword";

const textAlignKeyword = keywordOf("TextAlign");

/** `-internal-center` is for table headers, which are centred unless something above them has chosen. */
function textAlign(stream: ValueStream): string | undefined {
  const relative = stream.keyword(["match-parent", "-webkit-match-parent", "-internal-center"]);
  if (!relative) return textAlignKeyword(stream);
  const inherited = stream.context.inherited("text-align");
  if (relative === "-internal-center") return inherited === "start" ? "center" : inherited;
  if (inherited !== "start" && inherited !== "end") return inherited;
  return (inherited === "start") === (stream.context.inherited("direction") === "ltr") ? "left" : "right";
}

function textIndent(stream: ValueStream): TextIndent | undefined {
  const parts = stream.anyOrder({ length: lengthPercentage, hanging: oneOf("hanging"), eachLine: oneOf("each-line") });
  if (parts?.length === undefined) return undefined;
  return { length: parts.length, isHanging: parts.hanging !== undefined, isForEachLine: parts.eachLine !== undefined };
}

const decorationLines = keywordSet(["underline"], ["overline"], ["line-through"], ["blink"]);

/** `left` and `right` matter only in vertical text. */
function underlinePosition(stream: ValueStream): string | undefined {
  const parts = stream.anyOrder({ position: oneOf("from-font", "under"), side: oneOf("left", "right") });
  return parts && (parts.position ?? "auto");
}

export const TEXT_SYNTAXES = {
  unicodeBidi: keywordOf("UnicodeBidi", { "-webkit-isolate": "isolate", "-webkit-plaintext": "plaintext" }),
  writingMode: keywordOf("WritingMode", {
    ...Object.fromEntries(["lr", "lr-tb", "rl", "rl-tb"].map((name) => [name, "horizontal-tb"])),
    ...Object.fromEntries(["tb", "tb-rl"].map((name) => [name, "vertical-rl"])),
  }),
  textAlign,
  textJustify: keywordOf("TextJustify", { distribute: "inter-character" }),
  textIndent,
  textSpacing: keywordOr("normal", 0, ofFontSize(lengthPercentage)),
  tabSize: (stream: ValueStream) => multiple(stream) ?? nonNegativeLength(stream),
  decorationLine: keywordOr(
    "none",
    [],
    mapped(decorationLines, (lines) => lines.filter((line) => line !== "blink")),
  ),
  decorationThickness: (stream: ValueStream) =>
    stream.lookUp<Length>({ auto: "auto", "from-font": "normal" }) ?? lengthPercentage(stream),
  underlinePosition: keywordOr("auto", "auto", underlinePosition),
  emptyList: mapped(oneOf("none"), () => []),
};
