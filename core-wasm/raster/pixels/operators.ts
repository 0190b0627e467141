// https://drafts.fxtf.org/compositing-1/#porterduffcompositingoperators, four pixels to a vector.

import { Operator } from "../../display-list/vocabulary";
import { Quad } from "./quad";

/** How much of one side shows, by the other side's alpha: none, all, where that is there, or where it is not. */
enum Share {
  None,
  All,
  Inside,
  Outside,
}

function sourceShare(operator: Operator): Share {
  switch (operator) {
    case Operator.SourceOver:
    case Operator.Copy:
    case Operator.Plus:
      return Share.All;
    case Operator.SourceIn:
    case Operator.SourceAtop:
      return Share.Inside;
    case Operator.DestinationOver:
    case Operator.SourceOut:
    case Operator.DestinationAtop:
    case Operator.Xor:
      return Share.Outside;
    default:
      return Share.None;
  }
}

function backdropShare(operator: Operator): Share {
  switch (operator) {
    case Operator.Destination:
    case Operator.DestinationOver:
    case Operator.Plus:
      return Share.All;
    case Operator.DestinationIn:
    case Operator.DestinationAtop:
      return Share.Inside;
    case Operator.SourceOver:
    case Operator.DestinationOut:
    case Operator.SourceAtop:
    case Operator.Xor:
      return Share.Outside;
    default:
      return Share.None;
  }
}

/** `mask` is the coverage by which the result replaces what was there. `count` is above 0. */
export function applyOperatorSpan(target: usize, source: usize, mask: usize, count: i32, operator: Operator): void {
  // A share's factor is the other side's alpha, kept or not, then inverted or not.
  const ofSource = sourceShare(operator);
  const ofBackdrop = backdropShare(operator);
  const sourceKeeps = i16x8.splat(ofSource >= Share.Inside ? 255 : 0);
  const sourceInverts = i16x8.splat(ofSource === Share.All || ofSource === Share.Outside ? 255 : 0);
  const backdropKeeps = i16x8.splat(ofBackdrop >= Share.Inside ? 255 : 0);
  const backdropInverts = i16x8.splat(ofBackdrop === Share.All || ofBackdrop === Share.Outside ? 255 : 0);
  const clear = i32x4.splat(0);
  do {
    const pixels = v128.load(source);
    const backdrop = v128.load(target);
    const sourceAlphas = v128.xor(v128.and(Quad.alphas(backdrop), sourceKeeps), sourceInverts);
    const backdropAlphas = v128.xor(v128.and(Quad.alphas(pixels), backdropKeeps), backdropInverts);
    const result = Quad.add(
      Quad.mix(clear, pixels, Quad.nearestFactors(sourceAlphas)),
      backdrop,
      i16x8.add(backdropAlphas, i16x8.splat(1)),
    );
    const coverage = Quad.nearestFactors(Quad.spread(v128.load32_zero(mask)));
    Quad.storeFirst(target, Quad.mix(backdrop, result, coverage), count);
    target += 16;
    source += 16;
    mask += 4;
    count -= 4;
  } while (count > 0);
}
