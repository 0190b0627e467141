import { Side } from "../../geometry/rounded-rect";
import { BorderStyle } from "../../style/style";
import { darker, isOpaque, isTransparent, lighter, luminanceOf } from "../color";

/** As in Chromium: a relief darker than #202020 is lightened throughout, and one lighter than #ebebeb not at all. */
const DARK_LUMINANCE: f32 = 0.014444;
const LIGHT_LUMINANCE: f32 = 0.83077;

/** One side of a border or an outline, in the simplest style that looks the same. */
export class BorderSide {
  constructor(
    readonly side: Side,
    readonly width: f32,
    public style: BorderStyle,
    public color: u32,
  ) {
    const isSlope = style === BorderStyle.Inset || style === BorderStyle.Outset;
    const isTooThin = style === BorderStyle.Double ? width < 3 : this.isRelief && width <= 1;
    if (isSlope) this.color = this.shade(style === BorderStyle.Inset);
    if (isSlope || isTooThin || style === BorderStyle.Auto) this.style = BorderStyle.Solid;
  }

  get shows(): bool {
    return this.width > 0 && !isTransparent(this.color);
  }

  get isBroken(): bool {
    return this.style === BorderStyle.Dotted || this.style === BorderStyle.Dashed;
  }

  get isRelief(): bool {
    return this.style === BorderStyle.Groove || this.style === BorderStyle.Ridge;
  }

  get isHorizontal(): bool {
    return this.side === Side.Top || this.side === Side.Bottom;
  }

  /** Nothing under it shows. */
  get covers(): bool {
    return isOpaque(this.color) && (this.style === BorderStyle.Solid || this.isRelief);
  }

  /** Where the two meet, no joint shows. */
  continues(other: BorderSide): bool {
    return this.color === other.color && this.style === other.style && (!this.isRelief || this.isLit === other.isLit);
  }

  /** Its colour on a slope that goes down into the box, or up. The light comes from the top left. */
  shade(sinks: bool): u32 {
    const color = this.color;
    const luminance = luminanceOf(color);
    const isShaded = sinks === this.isLit;
    if (luminance <= DARK_LUMINANCE) return isShaded ? lighter(color) : lighter(lighter(color));
    return isShaded ? darker(color) : luminance > LIGHT_LUMINANCE ? color : lighter(color);
  }

  private get isLit(): bool {
    return this.side === Side.Top || this.side === Side.Left;
  }
}
