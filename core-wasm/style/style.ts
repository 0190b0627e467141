import { backgroundLayersOf, FillLayer, maskLayersOf } from "./fill-layer";
import { Display, ImageKind } from "./generated/keywords";
import { Image } from "./generated/records";
import { DisplayGroup, StyleGroups } from "./generated/style-groups";

export { FillLayer } from "./fill-layer";
export * from "./generated/keywords";
export * from "./generated/records";
export { Length } from "./length";
export { LengthKind } from "./length-kind";

/** The host defines this one before any other. */
const INITIAL_STYLE_ID: i32 = 0;

/** A computed style, in device pixels. Immutable, and shared by every box that has the same values. */
export class Style extends StyleGroups {
  private backgroundLayerCache: FillLayer[] | null = null;
  private maskLayerCache: FillLayer[] | null = null;
  /** The anonymous styles that inherit from this one are a list through these two. */
  private firstAnonymous: Style | null = null;
  private nextAnonymous: Style | null = null;

  static initial(): Style {
    return styleById(INITIAL_STYLE_ID);
  }

  /** https://drafts.csswg.org/css-display-3/#anonymous. The same arguments give the same object. */
  static anonymous(parent: Style, display: Display): Style {
    let known = parent.firstAnonymous;
    while (known !== null) {
      if (known.display === display) return known;
      known = known.nextAnonymous;
    }
    const style = new Style();
    style.inherit(parent, Style.initial());
    style.displayGroup = new DisplayGroup(display, display);
    style.nextAnonymous = parent.firstAnonymous;
    parent.firstAnonymous = style;
    return style;
  }

  /** The top one first. There is always at least one, whose image may be none. */
  get backgroundLayers(): FillLayer[] {
    if (this.backgroundLayerCache === null) this.backgroundLayerCache = backgroundLayersOf(this);
    return this.backgroundLayerCache!;
  }

  get maskLayers(): FillLayer[] {
    if (this.maskLayerCache === null) this.maskLayerCache = maskLayersOf(this);
    return this.maskLayerCache!;
  }

  get hasBackgroundImage(): bool {
    return hasImage(this.backgroundImage);
  }

  get hasMask(): bool {
    return hasImage(this.maskImage);
  }

  get hasBorderRadius(): bool {
    if (!this.borderTopLeftRadius.x.isZero || !this.borderTopRightRadius.x.isZero) return true;
    return !this.borderBottomRightRadius.x.isZero || !this.borderBottomLeftRadius.x.isZero;
  }

  /** By any of `transform`, `translate`, `rotate` and `scale`. */
  get hasTransform(): bool {
    return this.transform.length > 0 || this.translate !== null || this.rotate !== null || this.scale !== null;
  }
}

function hasImage(images: Image[]): bool {
  for (let i = 0; i < images.length; i++) if (images[i].kind !== ImageKind.None) return true;
  return false;
}

export const styles = new Map<i32, Style>();

export function styleById(id: i32): Style {
  return styles.get(id);
}
