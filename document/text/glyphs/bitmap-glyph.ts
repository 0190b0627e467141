import { Sampling } from "../../../core-wasm/display-list/vocabulary";
import { DisplayListWriter } from "../../../core-wasm/host/generated/display-list-writer";
import { FIRST_GLYPH_IMAGE } from "../../../core-wasm/text/protocol";
import type { FontInstance } from "../fonts/font-instance";
import { tagAt } from "../fonts/sfnt";
import { type ColorGlyph, rectOf } from "./color-glyph";

const PNG_HEADER_BYTES = 24;
/** Before a picture: the most that its metrics and its length take. */
const PREFIX_BYTES = 12;

/** From the largest strike of a CBDT or sbix table. Null if the glyph has no picture. */
export function bitmapGlyph({ font, typeface }: FontInstance, index: number, glyphId: number): ColorGlyph | null {
  const { harfBuzz, pictureSize } = typeface;
  const { c } = harfBuzz;
  const blob = c.hb_ot_color_glyph_reference_png(font, index);
  const [address, length] = [c.hb_blob_get_data(blob, 0), c.hb_blob_get_length(blob)];
  c.hb_blob_destroy(blob);
  if (length < PNG_HEADER_BYTES || pictureSize === 0) return null;

  // The blob was a part of the font's own bytes.
  const record = new DataView(harfBuzz.bytes(address - PREFIX_BYTES, PREFIX_BYTES + PNG_HEADER_BYTES).slice().buffer);
  const [width, height] = [16, 20].map((offset) => record.getUint32(PREFIX_BYTES + offset));
  if (width === 0 || height === 0) return null;
  const [left, top] = topLeftOf(record, width, height).map((pixels) => pixels / pictureSize);
  const ink = { left, top, right: left + width / pictureSize, bottom: top + height / pictureSize };
  const id = FIRST_GLYPH_IMAGE + glyphId;
  const list = new DisplayListWriter();
  list.drawImage(id, [0, 0, 1, 1], rectOf(ink), Sampling.Smooth);
  const bytes = harfBuzz.bytes(address, length).slice();
  return { list: list.finish(), image: { id, url: "a colour glyph", bytes, width, height }, ink };
}

/**
 * This build of HarfBuzz gives no extents for a picture, so they are read from the bytes before it:
 * https://learn.microsoft.com/typography/opentype/spec/sbix#glyph-data, or the small or big metrics of CBDT.
 */
function topLeftOf(prefix: DataView, width: number, height: number): [x: number, y: number] {
  if (tagAt(prefix, 8) === "png ") return [prefix.getInt16(4), -prefix.getInt16(6) - height];
  const metrics = [3, 0].find((at) => prefix.getUint8(at) === height && prefix.getUint8(at + 1) === width);
  return metrics === undefined ? [0, -0.8 * height] : [prefix.getInt8(metrics + 2), -prefix.getInt8(metrics + 3)];
}
