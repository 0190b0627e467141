import { NOWHERE, type Rect, rect, union } from "../geometry/rect";

/** Premultiplied RGBA in raster memory, row after row with no padding: a tile, an image or a frame of video. */
export class Texture {
  isOpaque = false;
  private changed: Rect;

  constructor(
    readonly address: number,
    readonly width: number,
    readonly height: number,
  ) {
    this.changed = rect(0, 0, width, height);
  }

  get bytes(): number {
    return this.width * this.height * 4;
  }

  markChanged(area: Rect): void {
    this.changed = union(this.changed, area);
  }

  /** What a GPU has to upload: the part that was written since the last call. */
  takeChange(): Rect {
    const { changed } = this;
    this.changed = NOWHERE;
    return changed;
  }
}

export interface TextureMemory {
  /** Its pixels are left as they were found. */
  create(width: number, height: number): Texture;
  destroy(texture: Texture): void;
}
