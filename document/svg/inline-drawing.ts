import type { Size } from "../../layers/geometry/rect";
import type { Element } from "../dom/element";
import { Dirty } from "../dom/node";
import type { StyleEngine } from "../style/style-engine";
import { Drawing } from "./drawing";
import { type View, viewOf, viewportContentOf } from "./elements/viewports";
import { sized } from "./geometry/boxes";
import type { Graphic } from "./graphics/graphic";
import type { Part } from "./graphics/recorder";
import { Scene, type SceneHost } from "./scene";

/** An `<svg>` of the page's own. Its CSS box has its background, clip and effects. */
export class InlineDrawing extends Drawing {
  readonly scene: Scene;
  /** Those of which the core was last told. */
  partsInCore: readonly Part[] = [];
  #isStale = true;
  #size: Size = { width: 300, height: 150 };

  constructor(
    private readonly root: Element,
    styles: StyleEngine,
    host: SceneHost,
  ) {
    super();
    this.scene = new Scene(root, styles, host, false, () => this.changed([]));
  }

  graphicAt(size: Size): Graphic | null {
    this.#size = size;
    return viewportContentOf(this.scene.rootSite(size), sized(0, 0, size.width, size.height), false);
  }

  /** At the size at which it was last shown. */
  get view(): View {
    return viewOf(this.scene.rootSite(this.#size), sized(0, 0, this.#size.width, this.#size.height));
  }

  /** `elements` are one that has changed, and those above it. */
  changed(elements: readonly Element[]): void {
    for (const element of elements) this.scene.forget(element);
    this.#isStale = true;
    this.root.markMirrorDirty(Dirty.Mirror);
  }

  /** True if it has changed. It is built before layout, so that the page knows which fonts and images to wait for. */
  update(): boolean {
    if (!this.#isStale) return false;
    this.#isStale = false;
    this.dropRecording();
    this.graphicAt(this.#size);
    return true;
  }
}
