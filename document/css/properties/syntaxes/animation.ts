import { asciiLowerCase } from "../../syntax/ascii";
import { easing } from "../../values/easing";
import { nonNegativeNumber, nonNegativeTime, time } from "../../values/numeric";
import { keywordOr, listOf, mapped, oneOf, type ValueStream } from "../../values/value-stream";

export const animationName = keywordOr("none", "", (stream) => stream.customIdent() ?? stream.string());
export const iterationCount = keywordOr("infinite", Number.POSITIVE_INFINITY, nonNegativeNumber);
export const transitionBehavior = oneOf("normal", "allow-discrete");

export function transitionProperty(stream: ValueStream): string | undefined {
  const name = stream.customIdent();
  return name?.startsWith("--") ? name : name && asciiLowerCase(name);
}

export const ANIMATION_SYNTAXES = {
  animationNames: listOf(animationName),
  transitionProperties: mapped(listOf(transitionProperty), (names) =>
    names.length > 1 && names.includes("none") ? undefined : names,
  ),
  durations: listOf(nonNegativeTime),
  delays: listOf(time),
  easings: listOf(easing),
  iterationCounts: listOf(iterationCount),
  transitionBehaviors: listOf(transitionBehavior),
};
