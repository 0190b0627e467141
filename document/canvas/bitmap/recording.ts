import { ClipSide, type FillRule } from "../../../core-wasm/display-list/vocabulary";
import { DisplayListWriter } from "../../../core-wasm/host/generated/display-list-writer";
import type { CanvasResource } from "../../../layers/commit/commit";
import { NOWHERE, type Rect } from "../../../layers/geometry/rect";
import { bytesOf } from "./resources";

/** In the canvas's pixels. */
export interface Clip {
  readonly path: readonly number[];
  readonly rule: FillRule;
  /** Of what it and the clips before it leave. */
  readonly bounds: Rect;
}

/** Drawing that has not been rasterized yet. */
export class Recording {
  readonly list = new DisplayListWriter();
  readonly resources = new Set<CanvasResource>();
  /** The pixels that it may change. */
  area = NOWHERE;
  #resourceBytes = 0;
  #clips: readonly Clip[] = [];

  get bytes(): number {
    return this.list.length * 4 + this.#resourceBytes;
  }

  /** Gives the id for the list to name. */
  use(resource: CanvasResource): number {
    if (!this.resources.has(resource)) this.#resourceBytes += bytesOf(resource);
    this.resources.add(resource);
    return resource.id;
  }

  /** Each clip has a `save` of its own, so those that two drawings share are rasterized once. */
  clipTo(clips: readonly Clip[]): void {
    let shared = 0;
    while (shared < clips.length && clips[shared] === this.#clips[shared]) shared++;
    for (let i = shared; i < this.#clips.length; i++) this.list.restore();
    for (let i = shared; i < clips.length; i++) {
      this.list.save();
      this.list.clipPath(clips[i].rule, ClipSide.Inside, clips[i].path);
    }
    this.#clips = clips;
  }

  /** The list so far, with nothing left open. More may be recorded afterwards. */
  words(): Int32Array {
    this.clipTo([]);
    return this.list.finish();
  }
}
