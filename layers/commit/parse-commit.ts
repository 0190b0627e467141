import { type Chunk, DisplayList } from "../display-list";
import { validateDisplayList } from "../generated/display-list-validator";
import { NOWHERE, roundedOut } from "../geometry/rect";
import { Structure } from "../structure";
import type { Commit } from "./commit";
import { CommitWords, InvalidCommit } from "./commit-words";
import type * as records from "./generated/records";
import { readRecord } from "./generated/records";
import { validateResources } from "./validate-resources";

/** Both effects and scopes are walked by recursion. */
const MAX_NESTING = 2048;
const NO_IMAGES: readonly records.ImageUseRecord[] = [];

/** A commit's records, known to be valid, so that applying them cannot fail half way. */
export interface ParsedCommit {
  readonly structure: Structure | null;
  readonly lists: ReadonlyMap<number, DisplayList>;
  readonly scrolls: readonly records.ScrollToRecord[];
}

/** `previous` has the display list of each layer before this commit. Throws `InvalidCommit`, and changes nothing. */
export function parseCommit(commit: Commit, previous: ReadonlyMap<number, { list: DisplayList }>): ParsedCommit {
  try {
    if (!(commit.words instanceof Int32Array)) throw new InvalidCommit("it has no words");
    validateResources(commit);
    const parser = new CommitParser(previous);
    for (const words = new CommitWords(commit.words); !words.atEnd; ) readRecord(words, parser);
    return parser.finish();
  } catch (error) {
    throw error instanceof InvalidCommit ? error : new InvalidCommit((error as Error).message);
  }
}

class CommitParser implements records.CommitVisitor {
  private newStructure: Structure | null = null;
  private readonly lists = new Map<number, Chunk[]>();
  private readonly scrolls: records.ScrollToRecord[] = [];
  private entries: Chunk[] | null = null;
  /** Of the list in hand. */
  private readonly scopes = new Map<number, { place: number; depth: number }>();
  private lastSent: Chunk | null = null;
  /** The layer's previous list, and the place in it after what was last kept. */
  private oldList = DisplayList.EMPTY;
  private oldPlace = 0;
  private everyOldChunk: Map<number, [DisplayList, number]> | undefined;
  /** How many more entries may be kept. Without a limit, a short commit could make lists of any length. */
  private keepable = 0;

  constructor(private readonly previous: ReadonlyMap<number, { list: DisplayList }>) {
    for (const { list } of previous.values()) this.keepable += list.entries.length;
  }

  finish(): ParsedCommit {
    const ids = this.newStructure && new Set(this.newStructure.layers.map((layer) => layer.id));
    if (ids && ids.size !== this.trees.layers.length) throw new InvalidCommit("two layers have the same id");
    const lists = new Map<number, DisplayList>();
    for (const [layer, entries] of this.lists) {
      if (!(ids ?? this.previous).has(layer)) throw new InvalidCommit(`layer ${layer} does not exist`);
      lists.set(layer, new DisplayList(entries));
    }
    return { structure: this.newStructure, lists, scrolls: this.scrolls };
  }

  structure({ scale, background }: records.StructureRecord): void {
    if (scale <= 0) throw new InvalidCommit("the scale is not positive");
    this.newStructure = new Structure(scale, background);
  }

  transform(record: records.TransformRecord): void {
    this.trees.transforms.push({ kind: "matrix", record });
  }

  scrolledSpace(record: records.ScrolledSpaceRecord): void {
    this.trees.transforms.push({ kind: "scrolled", record });
  }

  stickySpace(record: records.StickySpaceRecord): void {
    this.trees.transforms.push({ kind: "sticky", record });
  }

  scroller(record: records.ScrollerRecord): void {
    this.trees.scrollers.push(record);
  }

  clip(record: records.ClipRecord): void {
    this.trees.clips.push(record);
  }

  effect(record: records.EffectRecord): void {
    const depth = limited(this.trees.effects[record.parent].depth + 1);
    this.trees.effects.push({ record, depth, filters: [], backdropFilters: [] });
  }

  filter(record: records.FilterRecord): void {
    const effect = this.trees.effects[this.trees.effects.length - 1];
    if (effect.depth === 0) throw new InvalidCommit("a filter has no effect");
    (record.onBackdrop ? effect.backdropFilters : effect.filters).push(record);
  }

  layer(record: records.LayerRecord): void {
    if (record.isMask && record.effect === 0) throw new InvalidCommit("a mask has no effect");
    this.trees.layers.push(record);
  }

  displayList({ layer }: records.DisplayListRecord): void {
    this.entries = [];
    this.lists.set(layer, this.entries);
    this.scopes.clear();
    this.lastSent = null;
    this.oldList = this.previous.get(layer)?.list ?? DisplayList.EMPTY;
    this.oldPlace = 0;
  }

  scope({ id, scope, operations }: records.ScopeRecord): void {
    this.receive({
      id,
      isScope: true,
      scope,
      bounds: NOWHERE,
      opaque: NOWHERE,
      operations: operations.slice(),
      images: NO_IMAGES,
    });
  }

  chunk({ id, scope, bounds, opaque, operations }: records.ChunkRecord): void {
    this.receive({
      id,
      isScope: false,
      scope,
      bounds: roundedOut(bounds),
      opaque,
      operations: operations.slice(),
      images: NO_IMAGES,
    });
  }

  imageUse(record: records.ImageUseRecord): void {
    if (!this.lastSent) throw new InvalidCommit("an image is used by no chunk");
    this.lastSent.images = [...this.lastSent.images, record];
  }

  keep({ first, last }: records.KeepRecord): void {
    const [list, start] = this.findOld(first);
    this.lastSent = null;
    for (let place = start; place < list.entries.length; place++) {
      const entry = list.entries[place];
      if (entry.isScope) continue;
      if (this.keepable-- === 0) throw new InvalidCommit("more chunks are kept than there were");
      this.keepScope(list, entry.scope);
      this.append(entry);
      if (entry.id !== last) continue;
      if (list === this.oldList) this.oldPlace = place + 1;
      return;
    }
    throw new InvalidCommit(`chunk ${last} cannot be kept, as it does not follow chunk ${first}`);
  }

  scrollTo(record: records.ScrollToRecord): void {
    this.scrolls.push(record);
  }

  /** Every record that needs it names a node, which the reader refuses before any structure. */
  private get trees(): Structure {
    if (!this.newStructure) throw new InvalidCommit("a node comes before any structure");
    return this.newStructure;
  }

  private receive(entry: Chunk): void {
    if (entry.id === 0) throw new InvalidCommit("a chunk has the id 0");
    validateDisplayList(entry.operations, entry.isScope);
    this.lastSent = entry;
    this.append(entry);
  }

  private append(entry: Chunk): void {
    if (!this.entries) throw new InvalidCommit("a chunk comes before any display list");
    const depth = entry.scope === 0 ? 0 : this.scopes.get(entry.scope)?.depth;
    if (depth === undefined) throw new InvalidCommit(`scope ${entry.scope} is not in the list before its chunk`);
    if (entry.isScope) this.openScope(this.entries, entry, depth + 1);
    else this.entries.push(entry);
  }

  /** A scope that is listed again takes its own place. It must have the same parent, which rules out cycles. */
  private openScope(entries: Chunk[], scope: Chunk, depth: number): void {
    const place = this.scopes.get(scope.id)?.place ?? entries.length;
    if (place < entries.length && entries[place].scope !== scope.scope)
      throw new InvalidCommit(`scope ${scope.id} has two parents`);
    this.scopes.set(scope.id, { place, depth: limited(depth) });
    entries[place] = scope;
  }

  private keepScope(list: DisplayList, id: number): void {
    const scope = id === 0 || this.scopes.has(id) ? undefined : list.scopes.get(id);
    if (!scope) return;
    this.keepScope(list, scope.scope);
    this.append(scope);
  }

  /** Looks ahead in the layer's own list first, which spares most commits a table of every chunk. */
  private findOld(id: number): [DisplayList, number] {
    const { entries } = this.oldList;
    const end = this.everyOldChunk ? Math.min(this.oldPlace + 1, entries.length) : entries.length;
    for (let place = this.oldPlace; place < end; place++) if (entries[place].id === id) return [this.oldList, place];
    if (!this.everyOldChunk) {
      const every = new Map<number, [DisplayList, number]>();
      for (const { list } of this.previous.values())
        for (const [place, old] of list.entries.entries()) every.set(old.id, [list, place]);
      this.everyOldChunk = every;
    }
    const found = this.everyOldChunk.get(id);
    if (!found) throw new InvalidCommit(`chunk ${id} cannot be kept, as it does not exist`);
    return found;
  }
}

function limited(depth: number): number {
  if (depth > MAX_NESTING) throw new InvalidCommit(`nesting is over its limit of ${MAX_NESTING}`);
  return depth;
}
