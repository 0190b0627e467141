import { RenderObject } from "../../render-tree/render-object";
import { UnicodeBidi } from "../../style/style";
import { BidiControl } from "../../text/characters";
import { SpanList } from "../../text/span-list";

// https://drafts.csswg.org/css-writing-modes-4/#bidi-control-codes-injection-table

/** A block is a paragraph of its own, so of its `unicode-bidi` only an override needs a control. */
function outerControl(box: RenderObject): BidiControl {
  if (box.isBox) return BidiControl.None;
  switch (box.style.unicodeBidi) {
    case UnicodeBidi.Embed:
      return box.isRightToLeft ? BidiControl.RightToLeftEmbed : BidiControl.LeftToRightEmbed;
    case UnicodeBidi.Isolate:
      return box.isRightToLeft ? BidiControl.RightToLeftIsolate : BidiControl.LeftToRightIsolate;
    case UnicodeBidi.IsolateOverride:
    case UnicodeBidi.Plaintext:
      return BidiControl.FirstStrongIsolate;
    default:
      return BidiControl.None;
  }
}

/** An anonymous block goes by the `unicode-bidi` of the box that it was made in. */
export function unicodeBidiOf(box: RenderObject): UnicodeBidi {
  const parent = box.parent;
  return (box.isAnonymous && parent ? parent : box).style.unicodeBidi;
}

function overrides(box: RenderObject): bool {
  const bidi = unicodeBidiOf(box);
  return bidi === UnicodeBidi.BidiOverride || bidi === UnicodeBidi.IsolateOverride;
}

export function addOpeningControls(spans: SpanList, offset: i32, box: RenderObject): void {
  const outer = outerControl(box);
  if (outer) spans.addBidiControl(offset, outer);
  if (!overrides(box)) return;
  spans.addBidiControl(offset, box.isRightToLeft ? BidiControl.RightToLeftOverride : BidiControl.LeftToRightOverride);
}

export function addClosingControls(spans: SpanList, offset: i32, box: RenderObject): void {
  if (overrides(box)) spans.addBidiControl(offset, BidiControl.PopFormatting);
  const outer = outerControl(box);
  if (!outer) return;
  spans.addBidiControl(
    offset,
    outer >= BidiControl.LeftToRightIsolate ? BidiControl.PopIsolate : BidiControl.PopFormatting,
  );
}

/** A forced break ends every embedding, so those of `box` and of the boxes around it start again. */
export function reopenControls(spans: SpanList, offset: i32, box: RenderObject): void {
  if (!box.isBox) reopenControls(spans, offset, box.parent!);
  addOpeningControls(spans, offset, box);
}
