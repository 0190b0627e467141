import { Surface } from "./pixels/surface";
import { RESOURCE_BUCKETS, ResourceKind, ResourceWord } from "./protocol";

/** A glyph or an image that the host stored. Its fields are in the order of `ResourceWord`. */
@unmanaged
export class Resource {
  next: Resource | null;
  id: i32;
  kind: ResourceKind;
  serial: i32;
  width: i32;
  height: i32;
  isOpaque: i32;

  get content(): usize {
    return changetype<usize>(this) + ResourceWord.Content * 4;
  }

  /** Where a glyph's path or list ends. */
  get contentEnd(): usize {
    return this.content + (this.width << 2);
  }
}

let table: usize = 0;

export function useResources(address: usize): void {
  table = address;
}

function find(id: i32, isImage: bool): Resource | null {
  let resource = load<Resource | null>(table + ((id & (RESOURCE_BUCKETS - 1)) << 2));
  while (resource !== null) {
    if (resource.id === id && (resource.kind === ResourceKind.Image) === isImage) break;
    resource = resource.next;
  }
  return resource;
}

export function findGlyph(id: i32): Resource | null {
  return find(id, false);
}

export function findImage(id: i32): Surface | null {
  const image = find(id, true);
  if (image === null || image.width <= 0 || image.height <= 0) return null;
  const surface = Surface.over(image.content, image.width << 2, 0, 0, image.width, image.height);
  surface.isOpaque = image.isOpaque !== 0;
  return surface;
}
