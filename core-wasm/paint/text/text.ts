import { FilterKind, StrokeCap, StrokeJoin } from "../../display-list/vocabulary";
import { Rect } from "../../geometry/rect";
import { InlineFragment } from "../../layout/inline/inline-fragment";
import { baselineOf, contentAreaOf, textInkOf, textLeftOf } from "../../render-layers/ink-overflow";
import { hasOwnSpace } from "../../render-layers/layer-triggers";
import { shows } from "../../render-layers/line-items";
import { RenderBlock } from "../../render-tree/render-block";
import { RenderKind, RenderObject } from "../../render-tree/render-object";
import { Shadow, TextDecorationLine } from "../../style/style";
import { GlyphRun } from "../../text/glyph-run";
import { BLACK, isTransparent } from "../color";
import { GraphicsContext } from "../graphics-context";
import { paintDecorations } from "./decorations";

const MITER_LIMIT: f32 = 4;

/** A fragment of text where it is painted. */
export class PlacedText {
  x: f32;
  y: f32;
  readonly glyphs: GlyphRun | null;
  /** One colour for all of it, for a shadow or a mask; 0 for its own colours. */
  silhouette: u32 = 0;

  constructor(readonly fragment: InlineFragment) {
    this.x = textLeftOf(fragment);
    this.y = baselineOf(fragment);
    this.glyphs = fragment.glyphRuns();
  }

  colorFor(own: u32): u32 {
    return this.silhouette ? this.silhouette : own;
  }
}

/** https://drafts.csswg.org/css-text-decor-4/#painting-order */
export function paintText(context: GraphicsContext, fragment: InlineFragment): void {
  if (fragment.lineBackground) {
    context.setColor(fragment.lineBackground);
    context.fillRect(contentAreaOf(fragment));
    return;
  }
  const shadows = fragment.style.textShadow;
  for (let i = shadows.length - 1; i >= 0; i--) paintShadow(context, fragment, shadows[i]);
  paintDecoratedGlyphs(context, new PlacedText(fragment));
}

function paintShadow(context: GraphicsContext, fragment: InlineFragment, shadow: Shadow): void {
  if (isTransparent(shadow.color)) return;
  const text = new PlacedText(fragment);
  text.x += shadow.x;
  text.y += shadow.y;
  text.silhouette = shadow.color;
  if (shadow.blur > 0) {
    context.beginGroup(textInkOf(fragment).moveBy(shadow.x, shadow.y));
    context.list.addFilter(FilterKind.Blur, shadow.blur / 2, 0, 0, 0);
  }
  paintDecoratedGlyphs(context, text);
  if (shadow.blur > 0) context.restore();
}

function paintDecoratedGlyphs(context: GraphicsContext, text: PlacedText): void {
  const style = text.fragment.style;
  paintDecorations(context, text, TextDecorationLine.Underline | TextDecorationLine.Overline);
  const fill = text.colorFor(style.webkitTextFillColor);
  if (text.glyphs && !isTransparent(fill)) {
    context.setColor(fill);
    context.fillGlyphs(text.glyphs, text.x, text.y);
  }
  if (style.webkitTextStrokeWidth > 0) {
    context.setColor(text.colorFor(style.webkitTextStrokeColor));
    context.list.setStroke(style.webkitTextStrokeWidth, StrokeJoin.Miter, StrokeCap.Butt, MITER_LIMIT, 0);
    context.strokeGlyphs(text.glyphs, text.x, text.y);
  }
  paintDecorations(context, text, TextDecorationLine.LineThrough);
}

/** https://drafts.csswg.org/css-backgrounds-4/#valdef-background-clip-text: the text in an object, near `area`. */
export function paintTextMask(context: GraphicsContext, renderer: RenderObject, area: Rect): void {
  const block = renderer.isBox ? renderer : renderer.parentBox!;
  const content = block.isBlockContainer ? changetype<RenderBlock>(block).inlineContent : null;
  for (let i = 0; content !== null && i < content.fragments.length; i++) {
    const fragment = content.fragments[i];
    if (fragment.renderer.kind !== RenderKind.Text || !shows(fragment) || !isWithin(fragment.renderer, renderer))
      continue;
    if (!textInkOf(fragment).overlaps(area)) continue;
    const text = new PlacedText(fragment);
    text.silhouette = BLACK;
    paintDecoratedGlyphs(context, text);
  }
  paintTextMasksOfBoxesIn(context, renderer, area);
}

function paintTextMasksOfBoxesIn(context: GraphicsContext, parent: RenderObject, area: Rect): void {
  for (let i = 0; i < parent.children.length; i++) {
    const child = parent.children[i];
    if (!child.isBox) paintTextMasksOfBoxesIn(context, child, area);
    else if (!child.isAbsolute && !hasOwnSpace(child)) paintTextMask(context, child, area);
  }
}

function isWithin(descendant: RenderObject, ancestor: RenderObject): bool {
  let parent = descendant.parent;
  while (parent && parent !== ancestor) parent = parent.parent;
  return parent !== null;
}
