import { NaturalSize } from "./natural-size";

/** An image that has loaded. The core knows its size and never its pixels. */
export class PageImage {
  constructor(
    readonly id: i32,
    readonly size: NaturalSize,
    /** Painted by this module from a nested document, not decoded by the compositor. */
    readonly isVector: bool,
  ) {}
}

const images = new Map<i32, PageImage>();

/** Null while the image loads, and when it is broken. */
export function imageById(id: i32): PageImage | null {
  return images.has(id) ? images.get(id) : null;
}

export function storeImage(image: PageImage): void {
  images.set(image.id, image);
}

export function forgetImage(id: i32): void {
  images.delete(id);
}
