import {
  areaOf,
  heightOf,
  inflated,
  intersection,
  isEmpty,
  type Rect,
  rect,
  type Size,
  translated,
  widthOf,
} from "../../layers/geometry/rect";
import type { Texture } from "../../layers/tiles/texture";
import type { GpuContext } from "../renderer";
import { AtlasSpace } from "./atlas";
import type { Device, GpuTexture } from "./device";

/** Tiles and small images share textures of this size, so that one call draws many of them. */
const ATLAS: Size = { width: 1024, height: 1024 };
const LARGEST_IN_ATLAS = 512;

interface Sheet {
  readonly texture: GpuTexture;
  readonly space: AtlasSpace;
}

/** A texture's copy on the GPU. It is in several pieces only if it is larger than the GPU allows. */
export interface Piece {
  /** The part that it draws. */
  readonly shown: Rect;
  /** That and a border, for sampling across a seam. */
  readonly held: Rect;
  readonly sheet: Sheet;
  readonly place: AtlasSpace;
}

/** Keeps the GPU's copies up to date. Each lasts as long as its original, so the budget for those bounds these too. */
export class TextureCache {
  private readonly copies = new Map<Texture, Piece[]>();
  private readonly atlases = new Set<Sheet>();

  constructor(
    private readonly device: Device,
    private readonly context: Pick<GpuContext, "pixelsOf" | "work">,
  ) {}

  /** Uploads whatever has changed since the last call. */
  piecesOf(texture: Texture): readonly Piece[] {
    const change = texture.takeChange();
    const known = this.copies.get(texture);
    if (known && isEmpty(change)) return known;
    const pieces = known ?? this.allocate(texture);
    this.copies.set(texture, pieces);
    for (const piece of pieces) this.upload(texture, piece, known ? intersection(change, piece.held) : piece.held);
    return pieces;
  }

  release(texture: Texture): void {
    for (const { sheet, place } of this.copies.get(texture) ?? []) {
      place.free();
      if (!sheet.space.isFree) continue;
      sheet.texture.destroy();
      this.atlases.delete(sheet);
    }
    this.copies.delete(texture);
  }

  private allocate({ width, height }: Size): Piece[] {
    const whole = rect(0, 0, width, height);
    const { maxTextureSize } = this.device;
    const step = Math.max(width, height) > maxTextureSize ? maxTextureSize - 2 : maxTextureSize;
    const pieces: Piece[] = [];
    for (let top = 0; top < height; top += step) {
      for (let left = 0; left < width; left += step) {
        const shown = intersection(rect(left, top, left + step, top + step), whole);
        const held = intersection(inflated(shown, 1), whole);
        pieces.push({ shown, held, ...this.findRoom({ width: widthOf(held), height: heightOf(held) }) });
      }
    }
    return pieces;
  }

  private findRoom(size: Size): Pick<Piece, "sheet" | "place"> {
    if (Math.max(size.width, size.height) > LARGEST_IN_ATLAS) {
      const sheet = this.newSheet(size);
      return { sheet, place: sheet.space };
    }
    for (const sheet of this.atlases) {
      const place = sheet.space.take(size);
      if (place) return { sheet, place };
    }
    this.atlases.add(this.newSheet(ATLAS));
    return this.findRoom(size);
  }

  private newSheet(size: Size): Sheet {
    return { texture: this.device.createTexture(size), space: new AtlasSpace(rect(0, 0, size.width, size.height)) };
  }

  private upload(texture: Texture, { held, sheet, place }: Piece, area: Rect): void {
    if (isEmpty(area)) return;
    const destination = translated(area, place.area.left - held.left, place.area.top - held.top);
    sheet.texture.write(destination, packRows(this.context.pixelsOf(texture), texture.width, area));
    this.context.work.pixelsUploaded += areaOf(area);
  }
}

/** WebGL 1 can upload only rows that follow one another with no gap. */
function packRows(pixels: Uint8Array, width: number, area: Rect): Uint8Array {
  const [stride, rowBytes] = [width * 4, widthOf(area) * 4];
  if (rowBytes === stride) return pixels.subarray(area.top * stride, area.bottom * stride);
  const packed = new Uint8Array(rowBytes * heightOf(area));
  for (let to = 0, from = area.top * stride + area.left * 4; to < packed.length; to += rowBytes, from += stride) {
    packed.set(pixels.subarray(from, from + rowBytes), to);
  }
  return packed;
}
