import { ChunkIndex } from "./chunk-index";
import type { ImageUseRecord } from "./commit/generated/records";
import { contains, NOWHERE, overlaps, type Rect, sameRect, union } from "./geometry/rect";

/** Building an index costs about this many looks through a list, and many lists last for only a few. */
const QUERIES_BEFORE_INDEX = 12;

/** An entry of a display list: a chunk, which draws, or a scope, which has no bounds of its own. */
export interface Chunk {
  readonly id: number;
  readonly isScope: boolean;
  readonly scope: number;
  readonly bounds: Rect;
  readonly opaque: Rect;
  readonly operations: Int32Array;
  images: readonly ImageUseRecord[];
}

/** What a layer draws. It never changes: a commit makes a new list out of mostly the same chunks. */
export class DisplayList {
  static readonly EMPTY: DisplayList = new DisplayList([]);

  readonly bounds: Rect = NOWHERE;
  readonly scopes = new Map<number, Chunk>();
  private index: ChunkIndex | undefined;
  private queries = 0;
  private imageUsers: Chunk[] | undefined;

  /** Each scope comes before the entries that name it. */
  constructor(readonly entries: readonly Chunk[]) {
    for (const entry of entries) {
      if (entry.isScope) this.scopes.set(entry.id, entry);
      else this.bounds = union(this.bounds, entry.bounds);
    }
  }

  /** The chunks that can show in `area`, in order. */
  chunksIn(area: Rect): Chunk[] {
    if (++this.queries === QUERIES_BEFORE_INDEX) this.index = new ChunkIndex(this.entries);
    const chunks = this.index?.find(area) ?? this.entries.filter(({ bounds }) => overlaps(bounds, area));
    const cover = chunks.findLastIndex((chunk) => contains(chunk.opaque, area));
    return cover > 0 ? chunks.slice(cover) : chunks;
  }

  /** The images that a chunk and its scopes draw. */
  imagesOf(chunk: Chunk): readonly ImageUseRecord[] {
    let images = chunk.images;
    for (let scope = this.scopes.get(chunk.scope); scope; scope = this.scopes.get(scope.scope)) {
      if (scope.images.length > 0) images = images.concat(scope.images);
    }
    return images;
  }

  areasShowing(image: number): Rect[] {
    this.imageUsers ??= this.entries.filter((entry) => !entry.isScope && this.imagesOf(entry).length > 0);
    const users = this.imageUsers.filter((chunk) => this.imagesOf(chunk).some((use) => use.image === image));
    return users.map((chunk) => chunk.bounds);
  }

  /** Where this list may draw otherwise than `old`: chunks that came, went, changed, or moved in the order. */
  damageSince(old: DisplayList): Rect[] {
    const [before, after] = withoutCommonEnds(old.entries, this.entries);
    const places = new Map(before.map((entry, place) => [entry.id, place]));
    const survivors = new Set<Chunk>();
    const changedScopes = new Set<number>();
    const damage: Rect[] = [];
    let lastPlace = -1;
    for (const entry of after) {
      const place = places.get(entry.id) ?? -1;
      const isSame = place >= 0 && drawsTheSame(before[place], entry);
      if (entry.isScope) {
        if (!isSame) changedScopes.add(entry.id);
      } else if (isSame && place > lastPlace) {
        survivors.add(before[place]);
        lastPlace = place;
      } else damage.push(entry.bounds);
    }
    for (const entry of before) if (!entry.isScope && !survivors.has(entry)) damage.push(entry.bounds);
    return changedScopes.size > 0 ? damage.concat(this.areasWithin(changedScopes)) : damage;
  }

  private areasWithin(scopes: Set<number>): Rect[] {
    const areas: Rect[] = [];
    for (const entry of this.entries) {
      if (!scopes.has(entry.scope)) continue;
      if (entry.isScope) scopes.add(entry.id);
      else areas.push(entry.bounds);
    }
    return areas;
  }
}

function withoutCommonEnds(a: readonly Chunk[], b: readonly Chunk[]): [Chunk[], Chunk[]] {
  const shorter = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shorter && a[head] === b[head]) head++;
  while (head + tail < shorter && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;
  return [a.slice(head, a.length - tail), b.slice(head, b.length - tail)];
}

function drawsTheSame(a: Chunk, b: Chunk): boolean {
  if (a === b) return true;
  if (a.isScope !== b.isScope || a.scope !== b.scope || !sameRect(a.bounds, b.bounds)) return false;
  return a.operations.length === b.operations.length && a.operations.every((word, at) => word === b.operations[at]);
}
