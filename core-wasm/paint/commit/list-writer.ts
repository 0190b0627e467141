import { GraphicsLayer } from "../../graphics-layers/graphics-layer";
import { Chunk, ListEntry } from "../../graphics-layers/records";
import { Scope } from "../../graphics-layers/scope";
import { CommitWriter, KeepRecord } from "../generated/commit-writer";
import { GraphicsContext } from "../graphics-context";
import { paintItem } from "../paint-item";
import { paintScope } from "../paint-scope";
import { commitRectOf } from "./commit-geometry";
import { EMPTY_HASH, hashWord, hashWords } from "./hash";

/** Writes display lists. It records only what may have changed, and sends only what has. */
export class ListWriter {
  /** Totals, by which tests count work. */
  chunksRecorded: i32 = 0;
  chunksSent: i32 = 0;

  private readonly context: GraphicsContext = new GraphicsContext();
  private readonly keep: KeepRecord = new KeepRecord();
  private serial: i32 = 0;
  private listSerial: i32 = 0;
  /** Of the list in hand: a hash of its ids, and whether any of its entries is new. */
  private ids: u64 = 0;
  private hasNews: bool = false;

  constructor(private readonly commit: CommitWriter) {}

  /** `serial` counts the commits that were given the layers. */
  write(layer: GraphicsLayer, serial: i32): void {
    const words = this.commit.words;
    const start = words.length;
    this.serial = serial;
    this.listSerial++;
    this.ids = EMPTY_HASH;
    this.hasNews = layer.committedIn !== serial - 1;

    this.commit.displayList({ layer: layer.id });
    for (let i = 0; i < layer.chunks.length; i++) this.writeChunk(layer.chunks[i]);

    if (!this.hasNews && this.ids === layer.listHash) words.length = start;
    layer.listHash = this.ids;
    layer.committedIn = serial;
  }

  private writeChunk(chunk: Chunk): void {
    const scope = chunk.scope;
    const item = chunk.item;
    if (scope) this.writeScope(scope);
    const start = this.commit.words.length;
    if (item.isStale || chunk.listedIn !== this.serial - 1) {
      const context = this.startRecording(scope);
      paintItem(context, item);
      item.isStale = false;
      this.chunksRecorded++;
      if (scope) scope.placeOpaque(context.opaque);
      this.commit.chunk({
        id: chunk.id,
        scope: scope ? scope.id : 0,
        bounds: commitRectOf(chunk.bounds),
        opaque: commitRectOf(context.opaque.roundIn().intersect(chunk.bounds)),
        operations: context.words.address,
        operationsLength: context.words.length,
      });
      this.writeImageUses();
    }
    if (this.finishEntry(chunk, start)) this.chunksSent++;
  }

  private writeScope(scope: Scope): void {
    if (scope.namedIn === this.listSerial) return;
    scope.namedIn = this.listSerial;
    const parent = scope.parent;
    if (parent) this.writeScope(parent);
    const start = this.commit.words.length;
    if (scope.listedIn !== this.serial) {
      const context = this.startRecording(parent);
      paintScope(context, scope);
      const words = context.words;
      const parentId = parent ? parent.id : 0;
      this.commit.scope({ id: scope.id, scope: parentId, operations: words.address, operationsLength: words.length });
      this.writeImageUses();
    }
    this.finishEntry(scope, start);
  }

  private startRecording(scope: Scope | null): GraphicsContext {
    this.context.restart(scope ? scope.scale : 1);
    return this.context;
  }

  private writeImageUses(): void {
    const images = this.context.images;
    for (let i = 0; i < images.length; i++) {
      this.commit.imageUse({ image: images[i].image, width: images[i].width, height: images[i].height });
    }
  }

  /** Replaces what was written from `start` with a `keep`, if it is nothing new. Returns whether it was sent. */
  private finishEntry(entry: ListEntry, start: i32): bool {
    const words = this.commit.words;
    const hash = words.length === start ? entry.hash : hashWords(words, start);
    const isNew = hash !== entry.hash || entry.listedIn < this.serial - 1;
    if (isNew) {
      entry.sentIn = this.serial;
    } else {
      words.length = start;
      this.keep.id = entry.id;
      this.commit.keep(this.keep);
    }
    entry.hash = hash;
    entry.listedIn = this.serial;
    this.ids = hashWord(this.ids, entry.id);
    if (entry.sentIn === this.serial) this.hasNews = true;
    return isNew;
  }
}
