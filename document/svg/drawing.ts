import type { Size } from "../../layers/geometry/rect";
import { scaling } from "./geometry/affine";
import { type Graphic, isolated } from "./graphics/graphic";
import { MAX_WORDS, type Part, Recorder } from "./graphics/recorder";
import type { Scene } from "./scene";

/** An outermost `<svg>`, and its display lists at the size last asked for. */
export abstract class Drawing {
  abstract readonly scene: Scene;
  #recording: { readonly key: string; readonly parts: readonly Part[] } | null = null;

  /** In CSS pixels from its top left. */
  abstract graphicAt(size: Size): Graphic | null;

  /** As last recorded. */
  get parts(): readonly Part[] {
    return this.#recording?.parts ?? [];
  }

  /** The size is in device pixels. */
  record(width: number, height: number, makesOnePart: boolean): readonly Part[] {
    const { viewport, diagnostics } = this.scene.host;
    const { scale } = viewport;
    const key = `${width} ${height} ${scale}`;
    if (this.#recording?.key !== key) {
      const graphic = this.graphicAt({ width: width / scale, height: height / scale });
      const recorder = new Recorder(makesOnePart);
      if (graphic) recorder.transformed(scaling(scale), () => isolated(graphic).record(recorder));
      if (recorder.isFull)
        diagnostics.warn(`Reached the limit of ${(MAX_WORDS * 4) / 1e6} MB for an SVG drawing, and left out the rest`);
      this.#recording = { key, parts: recorder.finish() };
    }
    return this.parts;
  }

  protected dropRecording(): void {
    this.#recording = null;
  }
}
