// What the host and the raster module agree on, besides display lists. Both languages import this file.

/** The module's constants end below this address, and the host allocates above it. */
export const HEAP_START = 0x10000;

/** A thread's glyph cache and working memory. The system backs only the pages that get used. */
export const SCRATCH_BYTES = 0x3000000;

/** A table of resources has this many buckets, each the address of a chain of resources. */
export const RESOURCE_BUCKETS = 4096;

/** The words that start a resource. Its path, list or pixels follow. */
export enum ResourceWord {
  Next,
  Id,
  Kind,
  /** Differs between any two resources that a memory ever held. */
  Serial,
  /** In pixels for an image, else in words. */
  Width,
  Height,
  IsOpaque,
  Content = 8,
}

export enum ResourceKind {
  Image,
  OutlineGlyph,
  ColorGlyph,
}

export enum TileContent {
  Empty,
  /** Every pixel equals the first. */
  OneColor,
  Opaque,
  Translucent,
}
