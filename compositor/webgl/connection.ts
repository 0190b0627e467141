import type { Size } from "../../layers/geometry/rect";
import type { Gl } from "./gl";

/** A context, whether it comes from a canvas or from EGL. */
export interface GlConnection {
  readonly gl: Gl;
  /** The driver's name for the GPU. */
  readonly description: string;
  /** Makes the default framebuffer ready for a frame of this size. */
  prepare?(size: Size): void;
  swap?(): void;
  close(): void;
}
