import type { TreeModule } from "../../core-wasm/host/tree-module";
import type { Commit, ImageResource } from "../../layers/commit/commit";
import type { ImageClient } from "../images/image-store";
import type { NaturalSize } from "../images/natural-size";
import type { Resource } from "../loading/resource";
import { describeUrl } from "../loading/urls";
import type { GlyphRegistry } from "../text/glyphs/glyph-registry";
import type { Drawings } from "./drawings";

/** Tells the core each image's size, and keeps its bytes until a commit takes them to the compositor. */
export class ImageUpdates implements ImageClient {
  readonly #added = new Map<number, ImageResource>();
  #released: number[] = [];

  constructor(
    private readonly tree: TreeModule,
    private readonly drawings: Drawings,
    private readonly glyphs: GlyphRegistry,
  ) {}

  addBitmap(id: number, { width, height, ratio }: NaturalSize, { url, bytes }: Resource): void {
    this.tree.exports.setImage(id, width, height, ratio, false);
    this.#added.set(id, { id, url: describeUrl(url), bytes, width, height });
  }

  addVector(id: number, url: string, resource: Resource): Promise<NaturalSize> {
    return this.drawings.addImage(id, url, resource);
  }

  remove(id: number): void {
    this.tree.exports.releaseImage(id);
    if (this.drawings.engine?.removeImage(id)) return;
    if (!this.#added.delete(id)) this.#released.push(id);
  }

  take(): Required<Pick<Commit, "images" | "releasedImages">> {
    const { images, releasedImages } = this.glyphs.takeImages();
    const update = {
      images: [...this.#added.values(), ...images],
      releasedImages: [...this.#released, ...releasedImages],
    };
    this.#added.clear();
    this.#released = [];
    return update;
  }
}
