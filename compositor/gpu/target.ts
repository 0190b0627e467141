import { type Homography, IDENTITY } from "../../layers/geometry/homography";
import { EVERYWHERE, heightOf, intersection, isEmpty, type Rect, rect, widthOf } from "../../layers/geometry/rect";
import type { Quad, Shape } from "../plan/frame-plan";
import { addToBatches, type Batch, type Material } from "./batches";
import type { Drawable, GpuTexture, Operator } from "./device";
import { PLAIN, programWith, type Sampler } from "./shaders/programs";
import type { Submission } from "./submission";
import { pixelsIn } from "./surface-pool";
import { lineFrom, rowsFrom, type Sprite, type Texels } from "./vertices";

/** What has been drawn on a surface. */
export interface Picture {
  readonly texture: GpuTexture;
  /** In its own pixels. It starts at the texture's corner. */
  readonly bounds: Rect;
  /** Screen pixels in one of its own, which is more than 1 after a wide blur. */
  readonly scale: number;
}

/** One thing to draw: a sprite, its clips and how it is coloured. */
export interface Drawing extends Sprite, Pick<Quad, "isAligned" | "shapes" | "cuts"> {
  readonly operator?: Operator;
  readonly sampler?: Sampler;
  /** The sampler's. */
  readonly params?: readonly number[];
  readonly under?: GpuTexture;
}

/** Surfaces that wait to be drawn on a target cannot be used again. Beyond this many pixels, its pass is cut short. */
const MAX_HELD_PIXELS = 1 << 21;

/** Collects what is drawn on one texture. A tiling GPU stores the whole texture after each pass, so it makes few. */
export class Target<Surface extends Drawable = GpuTexture> {
  private batches: Batch[] = [];
  private held: GpuTexture[] = [];
  private heldPixels = 0;

  constructor(
    readonly submission: Submission,
    readonly texture: Surface,
    /** It starts at the texture's corner. */
    readonly bounds: Rect,
    /** Nothing is drawn outside them. */
    private readonly areas: readonly Rect[],
    private clears: boolean,
  ) {}

  /** On a transparent surface from the pool. */
  static blank(submission: Submission, wanted: Rect): Target {
    const bounds = submission.fit(wanted);
    const texture = submission.surfaces.take({ width: widthOf(bounds), height: heightOf(bounds) });
    return new Target(submission, texture, bounds, [bounds], true);
  }

  draw(drawing: Drawing): void {
    const material = this.materialOf(drawing);
    for (const area of this.areas) {
      const bounds = intersection(drawing.bounds, area);
      if (isEmpty(bounds)) continue;
      addToBatches(this.batches, bounds === drawing.bounds ? drawing : { ...drawing, bounds }, material);
    }
  }

  /** Gives a picture's surface back to the pool, as soon as what has been drawn here so far no longer needs it. */
  discard({ texture }: Picture): void {
    this.held.push(texture);
    this.heldPixels += pixelsIn(texture);
    if (this.heldPixels > MAX_HELD_PIXELS) this.flush();
  }

  /** Ends the pass, so that later ones can read the texture. More may be drawn afterwards. */
  flush(): void {
    const { submission, texture, bounds } = this;
    const frame = rect(bounds.left, bounds.top, bounds.left + texture.width, bounds.top + texture.height);
    if (this.clears || this.batches.length > 0) submission.addPass(texture, frame, this.clears, this.batches);
    for (const surface of this.held) submission.surfaces.giveBack(surface);
    this.batches = [];
    this.held = [];
    this.heldPixels = 0;
    this.clears = false;
  }

  picture(this: Target, scale = 1): Picture {
    this.flush();
    return { texture: this.texture, bounds: this.bounds, scale };
  }

  private materialOf(drawing: Drawing): Material {
    const { isAligned, shapes, cuts, sampler = PLAIN, params = [], operator = "source-over", under = null } = drawing;
    const program = programWith({ isAligned, shapes: shapes.length, cuts: cuts.length, sampler });
    const clipParams = [
      ...shapes.flatMap((shape) => shapeParams(shape, this.bounds)),
      ...cuts.flatMap((cut) => [...lineFrom(this.bounds, ...cut), 0]),
    ];
    return { program, operator, params: [...clipParams, ...params], under };
  }
}

function shapeParams({ toShape, scaleX, scaleY, rect: box, radii }: Shape, frame: Rect): number[] {
  const [rowX, rowY, rowW] = rowsFrom(frame, toShape);
  return [...rowX, scaleX, ...rowY, scaleY, ...rowW, 0, box.left, box.top, box.right, box.bottom, ...radii];
}

/** Fills `bounds`, with no clip and pixel for pixel. */
export function plainDrawing(paint: number | Texels, bounds: Rect): Drawing {
  const unclipped = { area: EVERYWHERE, smoothEdges: 0, shapes: [], cuts: [] };
  return { paint, bounds, toSource: IDENTITY, isAligned: true, opacity: 1, ...unclipped };
}

export function texelsOf({ texture, bounds }: Picture): Texels {
  return { texture, area: rect(0, 0, widthOf(bounds), heightOf(bounds)), offsetX: -bounds.left, offsetY: -bounds.top };
}

/** Fills `bounds` with a picture, enlarged to screen pixels and then moved by x and y. */
export function pictureDrawing(picture: Picture, bounds: Rect, x = 0, y = 0): Drawing {
  const toSource = scaling(1 / picture.scale, -x / picture.scale, -y / picture.scale);
  return { ...plainDrawing(texelsOf(picture), bounds), toSource, isAligned: picture.scale === 1 };
}

export function scaling(factor: number, x = 0, y = 0): Homography {
  return [factor, 0, 0, 0, factor, 0, x, y, 1];
}
