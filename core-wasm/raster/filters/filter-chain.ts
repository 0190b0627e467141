import { FilterItem } from "../../display-list/generated/operations";
import { FilterKind } from "../../display-list/vocabulary";
import { Affine } from "../geometry/affine";
import { clamp, lengthOf, roundInt, toAlpha } from "../geometry/numbers";
import { premultiplyColor } from "../pixels/quad";
import { blendSpan, fadeSpan, fillSpan, maskSpan } from "../pixels/spans";
import { Surface } from "../pixels/surface";
import { releaseScratch, scratchMark, take } from "../scratch";
import { BlurEdge, blurReach, blurSurface } from "./blur";
import { ColorMatrix } from "./color-filters";

/** With the largest blur's, this keeps a filtered tile within `MAX_SURFACE_SIZE`. */
const LARGEST_REACH = 1024;
/** A blur this wide, in its own pixels, hides that its content was drawn at a lower resolution. */
const CONCEALING_SIGMA: f64 = 4;

/** A list of filter functions, whose lengths a transform brings into pixels. */
@unmanaged
export class FilterChain {
  private first: FilterItem;
  private count: i32;
  private transform: Affine;

  static of(first: FilterItem, count: i32, transform: Affine): FilterChain {
    const chain = take<FilterChain>();
    chain.first = first;
    chain.count = count;
    chain.transform = transform;
    return chain;
  }

  /** How many pixels away the filters can change a pixel. */
  get reach(): i32 {
    let reach = 0;
    for (let i = 0; i < this.count && reach < LARGEST_REACH; i++) {
      const filter = this.first.plus(i);
      if (filter.kind > FilterKind.DropShadow) continue;
      const mark = scratchMark();
      reach += max(blurReach(this.sigmaX(filter)), blurReach(this.sigmaY(filter)));
      if (filter.kind === FilterKind.DropShadow) reach += max(abs(this.offsetX(filter)), abs(this.offsetY(filter)));
      releaseScratch(mark);
    }
    return min(reach, LARGEST_REACH);
  }

  /** The power of two by which the content's resolution can be divided unseen. */
  get reduction(): i32 {
    let sigma: f64 = 0;
    for (let i = 0; i < this.count; i++) {
      const filter = this.first.plus(i);
      if (filter.kind === FilterKind.DropShadow) return 1;
      if (filter.kind === FilterKind.Blur) sigma = clamp(min(this.sigmaX(filter), this.sigmaY(filter)), sigma, 4096.0);
    }
    let reduction = 1;
    while (sigma >= CONCEALING_SIGMA * reduction * 2) reduction *= 2;
    return reduction;
  }

  apply(surface: Surface, edge: BlurEdge): void {
    for (let i = 0; i < this.count; i++) {
      const mark = scratchMark();
      const filter = this.first.plus(i);
      if (filter.kind === FilterKind.Blur) blurSurface(surface, this.sigmaX(filter), this.sigmaY(filter), edge);
      else if (filter.kind === FilterKind.DropShadow) this.addShadow(surface, filter);
      else recolor(surface, filter);
      releaseScratch(mark);
    }
  }

  private sigmaX(filter: FilterItem): f64 {
    return filter.amount * lengthOf(this.transform.a, this.transform.c);
  }

  private sigmaY(filter: FilterItem): f64 {
    return filter.amount * lengthOf(this.transform.b, this.transform.d);
  }

  private offsetX(filter: FilterItem): i32 {
    return roundInt(this.transform.a * filter.x + this.transform.c * filter.y);
  }

  private offsetY(filter: FilterItem): i32 {
    return roundInt(this.transform.b * filter.x + this.transform.d * filter.y);
  }

  /** https://drafts.fxtf.org/filter-effects-1/#dropshadowEquivalent */
  private addShadow(surface: Surface, filter: FilterItem): void {
    const shadow = Surface.blank(surface);
    if (shadow === null) return;
    const caster = surface.moved(this.offsetX(filter), this.offsetY(filter)).cropped(surface);
    for (let y = caster.top; y < caster.bottom; y++) {
      fillSpan(shadow.at(caster.left, y), caster.width, premultiplyColor(filter.color));
      maskSpan(shadow.at(caster.left, y), caster.at(caster.left, y), caster.width, false);
    }
    blurSurface(shadow, this.sigmaX(filter), this.sigmaY(filter), BlurEdge.Transparent);
    for (let y = surface.top; y < surface.bottom; y++) {
      blendSpan(shadow.at(surface.left, y), surface.at(surface.left, y), surface.width, 255);
    }
    surface.copyFrom(shadow);
  }
}

function recolor(surface: Surface, filter: FilterItem): void {
  const matrix: ColorMatrix | null =
    filter.kind === FilterKind.Opacity ? null : ColorMatrix.of(filter.kind, filter.amount);
  for (let y = surface.top; y < surface.bottom; y++) {
    const row = surface.at(surface.left, y);
    if (matrix === null) fadeSpan(row, row, surface.width, toAlpha(filter.amount));
    else matrix.apply(row, surface.width);
  }
}
