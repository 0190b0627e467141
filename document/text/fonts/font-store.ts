import { Deferred } from "../deferred";
import { HarfBuzz } from "../harfbuzz/harfbuzz";
import { OutlineReader } from "../harfbuzz/outline-reader";
import { PaintReader } from "../harfbuzz/paint-reader";
import { Shaper } from "../harfbuzz/shaper";
import type { BundledFace } from "./bundled-fonts";
import type { FontFiles, SystemFace } from "./font-files";
import { Typeface } from "./typeface";

export type InstalledFace = BundledFace | SystemFace;

const MAX_KNOWN_NAMES = 256;

/** What the pages of one thread share: HarfBuzz, and the installed fonts that any of them has used. */
export class FontStore {
  readonly harfBuzz: HarfBuzz;
  readonly shaper: Shaper;
  readonly outlines: OutlineReader;
  private readonly typefaces = new Map<InstalledFace, Deferred<Typeface>>();
  /** Most are empty: a page names the fonts of every platform, for each of its sizes and weights. */
  private readonly facesByName = new Map<string, readonly SystemFace[]>();
  private paintReader: PaintReader | undefined;
  private systemFaceList: readonly SystemFace[] | undefined;

  constructor(
    harfBuzzModule: WebAssembly.Module,
    private readonly files: FontFiles,
  ) {
    this.harfBuzz = new HarfBuzz(harfBuzzModule);
    this.shaper = new Shaper(this.harfBuzz);
    this.outlines = new OutlineReader(this.harfBuzz);
  }

  get paints(): PaintReader {
    this.paintReader ??= new PaintReader(this.harfBuzz, this.outlines);
    return this.paintReader;
  }

  get systemFaces(): readonly SystemFace[] {
    this.systemFaceList ??= this.files.listSystemFaces?.() ?? [];
    return this.systemFaceList;
  }

  systemFamily(name: string): SystemFace[] {
    const lowerCase = name.toLowerCase();
    return this.systemFacesCalled(lowerCase).filter(({ families }) => families.includes(lowerCase));
  }

  /** By its full or PostScript name, in lower case. */
  systemFaceNamed(name: string): SystemFace | undefined {
    return this.systemFacesCalled(name).find(({ uniqueNames }) => uniqueNames.includes(name));
  }

  typefaceOf(face: InstalledFace): Deferred<Typeface> {
    let typeface = this.typefaces.get(face);
    if (!typeface) {
      typeface = new Deferred(() => this.open(face));
      this.typefaces.set(face, typeface);
    }
    return typeface;
  }

  private systemFacesCalled(name: string): readonly SystemFace[] {
    const { facesByName } = this;
    let faces = facesByName.get(name);
    if (!faces) {
      const candidates = this.files.listSystemFaces?.(name) ?? [];
      faces = candidates.filter(({ families, uniqueNames }) => families.includes(name) || uniqueNames.includes(name));
      facesByName.set(name, faces);
      const [oldest] = facesByName.keys();
      if (facesByName.size > MAX_KNOWN_NAMES) facesByName.delete(oldest);
    }
    return faces;
  }

  private open(face: InstalledFace): Typeface | Promise<Typeface> {
    if ("file" in face) return new Typeface(this.harfBuzz, face.file, face.index);
    const bytes = this.files.readBundled(face.source.slice(face.source.lastIndexOf("/") + 1));
    if (bytes instanceof Promise)
      return bytes.then((arrived) => new Typeface(this.harfBuzz, arrived, 0, face.emAscent));
    return new Typeface(this.harfBuzz, bytes, 0, face.emAscent);
  }
}
