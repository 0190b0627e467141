import { inbox } from "../memory/inbox";
import { renderView } from "../render-tree/render-view";
import { Style } from "../style/style";
import { measureFont } from "./imports";
import { MetricsField } from "./protocol";

function replyField(field: MetricsField): f32 {
  return load<f32>(inbox.address + ((<usize>field) << 2));
}

/** Of a style's first available font, in device pixels. */
export class FontMetrics {
  readonly size: f32 = replyField(MetricsField.Size);
  /** These three are whole pixels. */
  readonly ascent: f32 = replyField(MetricsField.Ascent);
  readonly descent: f32 = replyField(MetricsField.Descent);
  readonly lineGap: f32 = replyField(MetricsField.LineGap);
  readonly xHeight: f32 = replyField(MetricsField.XHeight);
  readonly capHeight: f32 = replyField(MetricsField.CapHeight);
  /** The font's own, for `from-font`: from the baseline down to the line's top. */
  readonly underlinePosition: f32 = replyField(MetricsField.UnderlinePosition);
  readonly underlineThickness: f32 = replyField(MetricsField.UnderlineThickness);
  readonly spaceAdvance: f32 = replyField(MetricsField.SpaceAdvance);
  readonly zeroAdvance: f32 = replyField(MetricsField.ZeroAdvance);

  constructor(
    readonly font: i32,
    readonly scale: f32,
  ) {}
}

/** Ids rise one by one, so the fonts in use seldom share a slot. */
const SLOTS = 256;
const cache = new StaticArray<FontMetrics | null>(SLOTS);

export function fontMetrics(style: Style): FontMetrics {
  const font = style.font;
  const scale = renderView().scale;
  const slot = font & (SLOTS - 1);
  const cached = cache[slot];
  if (cached && cached.font === font && cached.scale === scale) return cached;
  measureFont(font, scale);
  const metrics = new FontMetrics(font, scale);
  cache[slot] = metrics;
  return metrics;
}

export function forgetFontMetrics(): void {
  for (let slot = 0; slot < SLOTS; slot++) cache[slot] = null;
}
