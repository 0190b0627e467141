import { Blend } from "../../core-wasm/display-list/vocabulary";
import { intersection, isEmpty, type Rect, rect, translated } from "../../layers/geometry/rect";
import { Texture } from "../../layers/tiles/texture";
import { type Backdrop, Edge, type Filter, type FramePlan, type Pass, type Quad } from "../plan/frame-plan";
import type { GpuContext } from "../renderer";
import type { GpuTexture } from "./device";
import { FilterChain } from "./filters";
import type { Submission } from "./submission";
import { type Drawing, type Picture, pictureDrawing, plainDrawing, Target } from "./target";
import type { Piece, TextureCache } from "./texture-cache";

/** Turns a frame's plan into render passes. */
export class FrameEncoder {
  constructor(
    private readonly submission: Submission,
    private readonly textures: TextureCache,
    private readonly colorMatrix: GpuContext["colorMatrix"],
  ) {}

  encode({ width, height, repaint, background, quads }: FramePlan, frame: GpuTexture, isWhole: boolean): void {
    const screen = rect(0, 0, width, height);
    const target = new Target(this.submission, frame, screen, repaint, isWhole);
    if (background !== null) target.draw({ ...plainDrawing(background, screen), operator: "copy" });
    for (const quad of quads) this.drawQuad(quad, target, null);
    target.flush();
  }

  /** `backdrop` is the picture of what lies behind the target's pass. */
  private drawQuad(quad: Quad, target: Target, backdrop: Picture | null): void {
    const { source } = quad;
    if (typeof source === "number") {
      target.draw({ ...quad, paint: source });
    } else if (source instanceof Texture) {
      for (const piece of this.textures.piecesOf(source)) target.draw(pieceDrawing(quad, source, piece));
    } else {
      const picture = source.kind === "pass" ? this.drawPass(source, target) : backdrop;
      if (picture) this.drawPicture(picture, quad, target);
    }
  }

  private drawPass({ bounds, quads, filters, backdrop }: Pass, parent: Target): Picture {
    const behind = backdrop && this.drawBackdrop(backdrop, parent);
    const target = Target.blank(this.submission, bounds);
    for (const quad of quads) this.drawQuad(quad, target, behind);
    return this.filter(target.picture(), filters, false);
  }

  private drawBackdrop({ bounds, filters }: Backdrop, parent: Target): Picture | null {
    const copy = this.copyOf(parent, bounds);
    return copy && this.filter(copy, filters, true);
  }

  private filter(picture: Picture, filters: readonly Filter[], mirrors: boolean): Picture {
    return new FilterChain(this.submission, this.colorMatrix, picture.bounds, mirrors).apply(filters, picture);
  }

  private drawPicture(picture: Picture, { bounds, shapes, cuts, opacity, blend }: Quad, target: Target): void {
    const drawing = { ...pictureDrawing(picture, bounds), shapes, cuts, opacity };
    if (blend === "mask") target.draw({ ...drawing, operator: "mask" });
    else if (blend === Blend.Normal) target.draw(drawing);
    else this.drawBlended(drawing, blend, target);
    target.discard(picture);
  }

  /** A shader cannot read its own target, so it reads a copy. */
  private drawBlended(drawing: Drawing, mode: Blend, target: Target): void {
    const under = this.copyOf(target, drawing.bounds);
    if (!under) return;
    const params = [target.bounds.left - under.bounds.left, target.bounds.top - under.bounds.top, 0, 0];
    target.draw({ ...drawing, sampler: { kind: "blend", mode }, params, under: under.texture });
    target.discard(under);
  }

  private copyOf(target: Target, wanted: Rect): Picture | null {
    const bounds = intersection(wanted, target.bounds);
    if (isEmpty(bounds)) return null;
    const drawn = target.picture();
    const copy = Target.blank(this.submission, bounds);
    copy.draw({ ...pictureDrawing(drawn, bounds), operator: "copy" });
    return copy.picture();
  }
}

const SIDES = [
  ["left", Edge.Left, Math.max],
  ["top", Edge.Top, Math.max],
  ["right", Edge.Right, Math.min],
  ["bottom", Edge.Bottom, Math.min],
] as const;

function pieceDrawing(quad: Quad, whole: Texture, { shown, held, sheet, place }: Piece): Drawing {
  const { textureX, textureY } = quad;
  const offsetX = place.area.left - held.left - textureX;
  const offsetY = place.area.top - held.top - textureY;
  const drawing = { ...quad, paint: { texture: sheet.texture, area: place.area, offsetX, offsetY } };

  // Where it meets another piece, it ends in a hard edge.
  const outline = rect(0, 0, whole.width, whole.height);
  for (const [side, edge, innermost] of SIDES) {
    if (shown[side] === outline[side]) continue;
    const seam = innermost(translated(shown, textureX, textureY)[side], quad.area[side]);
    if (seam !== quad.area[side]) drawing.smoothEdges &= ~edge;
    drawing.area = { ...drawing.area, [side]: seam };
    drawing.isAligned = false;
  }
  return drawing;
}
