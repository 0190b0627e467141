import type { FaceTraits } from "./face-matching";
import type { FaceNames } from "./sfnt";

export interface DiskFile {
  readonly length: number;
  readInto(target: Uint8Array, offset: number): void;
}

/** A face in a font file of the device. */
export interface SystemFace extends FaceNames {
  /** Its place in a collection. */
  readonly index: number;
  readonly traits: FaceTraits;
  readonly hasColorGlyphs: boolean;
  /** Answers without reading the whole file. It may say yes in error, but never no. */
  mayCover(codePoint: number): boolean;
  readonly file: DiskFile;
}

/** The shell's way to installed fonts. Bytes that come at once save laying the page out twice. */
export interface FontFiles {
  readBundled(fileName: string): Uint8Array | Promise<Uint8Array>;
  /**
   * Called only when a page needs more than the bundled fonts. It gives the same objects each time. Given a name in
   * lower case, it may leave out faces that cannot have it.
   */
  listSystemFaces?(name?: string): readonly SystemFace[];
}
