// https://drafts.fxtf.org/filter-effects-1/#supported-filter-functions

import { FilterKind } from "../../core-wasm/display-list/vocabulary";
import { intersection, type Rect, roundedOut, scaled, translated } from "../../layers/geometry/rect";
import type { Filter } from "../plan/frame-plan";
import type { GpuContext } from "../renderer";
import type { Submission } from "./submission";
import { type Drawing, type Picture, pictureDrawing, plainDrawing, scaling, Target, texelsOf } from "./target";
import { channelsOf } from "./vertices";

/** In the picture's own pixels. A wider blur halves the picture first, so its cost does not grow. */
const WIDEST_DEVIATION = 4;
const NARROWEST_DEVIATION = 0.2;

/** Two samples at the same distance either way, and the weight of each. */
type Tap = readonly [distance: number, weight: number];

/** Bilinear sampling between four pixels already gives their mean. */
const HALVING: readonly Tap[] = [[0, 0.5]];

/** Filters one picture. Each step reads the last one's surface and draws on another. */
export class FilterChain {
  constructor(
    private readonly submission: Submission,
    private readonly colorMatrix: GpuContext["colorMatrix"],
    /** The picture's place on the screen. */
    private readonly bounds: Rect,
    /** Whether a blur finds the picture mirrored beyond its edges, or nothing. */
    private readonly mirrors: boolean,
  ) {}

  /** Takes over the picture's surface. */
  apply(filters: readonly Filter[], picture: Picture): Picture {
    return filters.reduce((input, filter) => this.applyOne(filter, input), picture);
  }

  private applyOne(filter: Filter, input: Picture): Picture {
    if (filter.kind === FilterKind.Blur) return this.blur(input, filter.amount, this.mirrors);
    if (filter.kind === FilterKind.DropShadow) return this.addShadow(input, filter);
    const drawing = plainDrawing(texelsOf(input), input.bounds);
    return this.redraw(input, input.scale, recolored(drawing, this.colorMatrix(filter.kind, filter.amount)));
  }

  /** https://drafts.fxtf.org/filter-effects-1/#dropshadowEquivalent */
  private addShadow(input: Picture, { amount, color, ...offset }: Filter): Picture {
    const { bounds } = this;
    const [x, y] = [Math.round(offset.x), Math.round(offset.y)];
    const [red, green, blue, alpha] = channelsOf(color);
    const tint = [0, 0, 0, 0, red, 0, 0, 0, 0, green, 0, 0, 0, 0, blue, 0, 0, 0, alpha, 0];
    const silhouette = Target.blank(this.submission, bounds);
    silhouette.draw(recolored(pictureDrawing(input, intersection(bounds, translated(bounds, x, y)), x, y), tint));
    const shadow = this.blur(silhouette.picture(), amount, false);

    const result = Target.blank(this.submission, bounds);
    for (const layer of [shadow, input]) {
      result.draw(pictureDrawing(layer, bounds));
      result.discard(layer);
    }
    return result.picture();
  }

  private blur(input: Picture, deviation: number, mirrors: boolean): Picture {
    let picture = input;
    while (deviation / picture.scale > WIDEST_DEVIATION) picture = this.convolve(picture, 2, HALVING, [0, 0], mirrors);
    // Reducing by s blurs with a variance of (s² - 1) / 12, and enlarging again with twice that.
    const { scale } = picture;
    const resampling = scale > input.scale ? (scale ** 2 - 1) / 4 : 0;
    const remaining = Math.sqrt(deviation ** 2 - resampling) / scale;
    if (remaining < NARROWEST_DEVIATION) return picture;
    const taps = gaussianTaps(remaining);
    return this.convolve(this.convolve(picture, 1, taps, [1, 0], mirrors), 1, taps, [0, 1], mirrors);
  }

  /** Reduced pixels lie on a grid from the screen's corner, so a frame drawn in parts equals one drawn whole. */
  private convolve(
    input: Picture,
    reduction: number,
    taps: readonly Tap[],
    [x, y]: number[],
    mirrors: boolean,
  ): Picture {
    return this.redraw(input, input.scale * reduction, {
      ...plainDrawing(texelsOf(input), roundedOut(scaled(input.bounds, 1 / reduction))),
      toSource: scaling(reduction),
      isAligned: reduction === 1,
      area: mirrors ? scaled(this.bounds, 1 / input.scale) : input.bounds,
      sampler: { kind: "convolve", taps: taps.length, mirrors },
      params: taps.flatMap(([distance, weight]) => [x * distance, y * distance, weight, 0]),
    });
  }

  private redraw(input: Picture, scale: number, drawing: Drawing): Picture {
    const target = Target.blank(this.submission, drawing.bounds);
    target.draw({ ...drawing, operator: "copy" });
    target.discard(input);
    return target.picture(scale);
  }
}

/** `matrix` is four rows of five. */
function recolored(drawing: Drawing, matrix: ArrayLike<number>): Drawing {
  const columns = Array.from({ length: 20 }, (_, at) => matrix[(at % 4) * 5 + (at >> 2)]);
  return { ...drawing, sampler: { kind: "recolor" }, params: columns };
}

/** One bilinear sample stands for two pixels. The centre's weight is split between the two sides. */
function gaussianTaps(deviation: number): Tap[] {
  const weightAt = (distance: number): number => Math.exp(-0.5 * (distance / deviation) ** 2) / (distance ? 1 : 2);
  const taps: Tap[] = [];
  let total = 0;
  for (let near = 0; near <= 3 * deviation; near += 2) {
    const weight = weightAt(near) + weightAt(near + 1);
    taps.push([near + weightAt(near + 1) / weight, weight]);
    total += 2 * weight;
  }
  return taps.map(([distance, weight]) => [distance, weight / total]);
}
