import { BeginGroup, BeginMask, FilterBackdrop } from "../../display-list/generated/operations";
import { Blend, MaskChannel, Operator, Sampling } from "../../display-list/vocabulary";
import { BlurEdge } from "../filters/blur";
import { FilterChain } from "../filters/filter-chain";
import { Affine } from "../geometry/affine";
import { Box } from "../geometry/box";
import { toAlpha } from "../geometry/numbers";
import { PixelRect } from "../geometry/pixel-rect";
import { imageShader } from "../paints/images";
import { maskSpan } from "../pixels/spans";
import { Surface } from "../pixels/surface";
import { take } from "../scratch";
import { DrawState } from "./draw-state";

/** Content that is drawn apart, and then onto what was there before as one. */
@unmanaged
export class Group {
  surface: Surface;
  /** From the space of the surface that it ends on, into that of its own. */
  toSurface: Affine;
  private alpha: i32;
  private blend: Blend;
  private operator: Operator;
  private filters: FilterChain | null;
  private mask: Surface | null;
  private isMaskedByLuminance: bool;
  /** The pixels that it ends on. */
  private bounds: PixelRect;

  /** Null if none of it would show, or if it does not fit. */
  static begin(operation: BeginGroup, state: DrawState): Group | null {
    const alpha = toAlpha(operation.opacity);
    const content = Box.from(operation.bounds);
    if (state.clip.isEmpty || content.isEmpty || (alpha === 0 && operation.operator === Operator.SourceOver))
      return null;
    const reduction = FilterChain.of(operation.firstFilter, operation.filterCount, state.transform).reduction;
    const toSurface = Affine.scaling(1.0 / reduction, 1.0 / reduction);
    const transform = toSurface.times(state.transform);
    const filters = FilterChain.of(operation.firstFilter, operation.filterCount, transform);
    // Enlarging the result reads one pixel further.
    const reach = filters.reach + (reduction > 1 ? 1 : 0);
    const inked = transform.mapBox(content).enclosingPixels().inflated(reach, reach);
    const needed = toSurface.mapBox(Box.around(state.clip)).inflated(reach).enclosingPixels();
    const bounds = Affine.scaling(reduction, reduction).mapBox(Box.around(inked)).nearestPixels();
    if (bounds.intersection(state.clip).isEmpty) return null;

    const group = Group.over(inked.intersection(needed), toSurface, bounds);
    if (group === null) return null;
    group.alpha = alpha;
    group.blend = operation.blend;
    group.operator = operation.operator;
    group.filters = filters;
    return group;
  }

  /** Its surface holds the mask until `endMask`. */
  static beginMask(operation: BeginMask, state: DrawState): Group | null {
    const bounds = state.transform.mapBox(Box.from(operation.bounds)).enclosingPixels().intersection(state.clip);
    const group = Group.over(bounds, Affine.scaling(1, 1), bounds);
    if (group === null) return null;
    group.mask = Surface.blank(bounds);
    group.isMaskedByLuminance = operation.channel === MaskChannel.Luminance;
    return group.mask === null ? null : group;
  }

  private static over(pixels: PixelRect, toSurface: Affine, bounds: PixelRect): Group | null {
    const surface = Surface.blank(pixels);
    if (surface === null) return null;
    const group = take<Group>();
    group.surface = surface;
    group.toSurface = toSurface;
    group.bounds = bounds;
    group.alpha = 255;
    group.blend = Blend.Normal;
    group.operator = Operator.SourceOver;
    group.filters = null;
    group.mask = null;
    return group;
  }

  endMask(): void {
    const blank = this.mask!;
    this.mask = this.surface;
    this.surface = blank;
  }

  /** `state` is the one from before the group. */
  end(state: DrawState): void {
    const surface = this.surface;
    const filters = this.filters;
    const mask = this.mask;
    if (filters !== null) filters.apply(surface, BlurEdge.Transparent);
    if (mask !== null) {
      for (let y = surface.top; y < surface.bottom; y++) {
        maskSpan(surface.at(surface.left, y), mask.at(surface.left, y), surface.width, this.isMaskedByLuminance);
      }
    }
    drawSurface(state, surface, this.toSurface, this.bounds, this.alpha, this.blend, this.operator);
  }
}

function drawSurface(
  state: DrawState,
  surface: Surface,
  toSurface: Affine,
  bounds: PixelRect,
  alpha: i32,
  blend: Blend,
  operator: Operator,
): void {
  const blitter = state.blitterWithin(bounds);
  if (blitter === null) return;
  blitter.shader = imageShader(surface, toSurface, Sampling.Smooth, blitter);
  blitter.shaderAlpha = alpha;
  blitter.blend = blend;
  blitter.operator = operator;
  if (blitter.shader !== null) blitter.coverRect(bounds.left, bounds.top, bounds.right, bounds.bottom, 255);
}

/** https://drafts.fxtf.org/filter-effects-2/#backdrop-filter-operation */
export function filterBackdrop(operation: FilterBackdrop, state: DrawState): void {
  const filters = FilterChain.of(operation.firstFilter, operation.filterCount, state.transform);
  const bounds = state.transform.mapBox(Box.from(operation.bounds)).enclosingPixels();
  if (bounds.intersection(state.clip).isEmpty) return;
  const reach = filters.reach;
  const backdrop = Surface.blank(bounds.intersection(state.clip.inflated(reach, reach)).intersection(state.surface));
  if (backdrop === null) return;
  backdrop.copyFrom(state.surface);
  filters.apply(backdrop, BlurEdge.Mirror);
  const alpha = toAlpha(operation.opacity);
  drawSurface(state, backdrop, Affine.scaling(1, 1), bounds, alpha, Blend.Normal, Operator.SourceOver);
}
