import { Edges } from "../geometry/edges";
import { LayoutUnit, toPixels } from "../geometry/layout-unit";
import { WordWriter } from "../memory/word-writer";
import { paintStateOf } from "../render-layers/paint-state";
import { boundsInPage } from "../render-tree/bounds";
import { RenderBox } from "../render-tree/render-box";
import { RenderInline } from "../render-tree/render-inline";
import { RenderObject } from "../render-tree/render-object";

/**
 * Of a box or an inline box, as floats: whether it is inline; its border box in the page, with nothing transformed
 * or scrolled; its border, padding and margin; the size of its scrollable overflow; and its scroll offset.
 */
export function writeBoxMetrics(renderer: RenderObject, words: WordWriter): void {
  words.float(renderer.isBox ? 0 : 1);
  const bounds = boundsInPage(renderer);
  writeUnits(words, bounds.x, bounds.y, bounds.width, bounds.height);
  if (renderer.isBox) {
    const box = changetype<RenderBox>(renderer);
    writeEdges(words, [box.border, box.padding, box.margin]);
    words.float(toPixels(box.scrollableOverflow.width));
    words.float(toPixels(box.scrollableOverflow.height));
  } else {
    const inline = changetype<RenderInline>(renderer);
    writeEdges(words, [inline.border, inline.padding, inline.margin]);
    words.float(0);
    words.float(0);
  }
  const layer = paintStateOf(renderer).ownLayer;
  const scroller = layer ? layer.nodes.scroller : null;
  words.float(scroller ? scroller.offsetX : 0);
  words.float(scroller ? scroller.offsetY : 0);
}

function writeEdges(words: WordWriter, all: Edges[]): void {
  for (let i = 0; i < all.length; i++) writeUnits(words, all[i].top, all[i].right, all[i].bottom, all[i].left);
}

function writeUnits(words: WordWriter, a: LayoutUnit, b: LayoutUnit, c: LayoutUnit, d: LayoutUnit): void {
  words.float(toPixels(a));
  words.float(toPixels(b));
  words.float(toPixels(c));
  words.float(toPixels(d));
}
