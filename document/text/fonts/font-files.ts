import type { FaceTraits } from "./face-matching";
import type { FaceNames } from "./sfnt";

/** A face in a font file of the device. */
export interface SystemFace extends FaceNames {
  /** Its place in a collection. */
  readonly index: number;
  readonly traits: FaceTraits;
  readonly hasColorGlyphs: boolean;
  /** Answers without reading the whole file. It may say yes in error, but never no. */
  mayCover(codePoint: number): boolean;
  read(): Uint8Array;
}

/** The shell's way to installed fonts. Bytes that come at once save laying the page out twice. */
export interface FontFiles {
  readBundled(fileName: string): Uint8Array | Promise<Uint8Array>;
  /** Called at most once, and only when a page needs more than the bundled fonts. */
  listSystemFaces?(): readonly SystemFace[];
}
