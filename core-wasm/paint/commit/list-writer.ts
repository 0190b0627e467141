import { GraphicsLayer } from "../../graphics-layers/graphics-layer";
import { Chunk, Span, spanOf } from "../../graphics-layers/records";
import { Scope } from "../../graphics-layers/scope";
import { hashWords } from "../../memory/hash";
import { PaintSequence, PaintStep, StepKind } from "../../render-layers/painting-order";
import { RenderLayer } from "../../render-layers/render-layer";
import { CommitWriter, KeepRecord } from "../generated/commit-writer";
import { GraphicsContext } from "../graphics-context";
import { paintItem } from "../paint-item";
import { paintScope } from "../paint-scope";
import { commitRectOf } from "./commit-geometry";

/** Writes display lists. It records only what may have changed, and sends only what has. */
export class ListWriter {
  /** Totals, by which tests count work. */
  chunksRecorded: i32 = 0;
  chunksSent: i32 = 0;

  private readonly context: GraphicsContext = new GraphicsContext();
  /** Holds a chunk's record until it is known to be new. */
  private readonly draft: CommitWriter = new CommitWriter();
  private serial: i32 = 0;
  private listSerial: i32 = 0;
  /** Of the list in hand: the chunks to keep that are not written yet, its last id, and whether it has changed. */
  private readonly kept: KeepRecord = new KeepRecord();
  private lastId: i32 = 0;
  private hasNews: bool = false;

  constructor(private readonly commit: CommitWriter) {}

  /** `serial` counts the commits that were given the layers. */
  write(layer: GraphicsLayer, serial: i32): void {
    const words = this.commit.words;
    const start = words.length;
    this.serial = serial;
    this.listSerial++;
    this.lastId = -layer.id;
    this.hasNews = layer.committedIn !== serial - 1;

    this.commit.displayList({ layer: layer.id });
    for (let i = 0; i < layer.steps.length; i++) this.writeStep(layer.steps[i]);
    this.flushKept();

    if (!this.hasNews && this.lastId === layer.lastEntryId) words.length = start;
    layer.lastEntryId = this.lastId;
    layer.committedIn = serial;
  }

  private writeStep(step: PaintStep): void {
    const span = spanOf(step);
    if (!span.first) return;
    if (span.isListed) {
      this.keep(span);
    } else if (step.stepKind === StepKind.Item) {
      this.writeChunk(changetype<Chunk>(span));
    } else if (step.stepKind === StepKind.Layer) {
      this.writeStep(changetype<RenderLayer>(step).paintState.painting!);
    } else {
      const steps = changetype<PaintSequence>(step).steps;
      for (let i = 0; i < steps.length; i++) this.writeStep(steps[i]);
    }
    span.isListed = true;
  }

  private writeChunk(chunk: Chunk): void {
    const scope = chunk.scope;
    if (scope) this.writeScope(scope);
    const hash = chunk.item.isStale || !chunk.hash ? this.record(chunk) : chunk.hash;
    if (hash === chunk.hash) {
      this.keep(chunk);
      return;
    }
    this.flushKept();
    this.commit.words.append(this.draft.words.address, this.draft.words.length);
    this.chunksSent++;
    this.hasNews = true;
    chunk.hash = hash;
    chunk.previousId = this.lastId;
    this.lastId = chunk.id;
  }

  /** Into the draft. Returns its hash. */
  private record(chunk: Chunk): u64 {
    const scope = chunk.scope;
    const context = this.startRecording(scope);
    paintItem(context, chunk.item);
    chunk.item.isStale = false;
    this.chunksRecorded++;
    if (scope) scope.placeOpaque(context.opaque);
    this.draft.words.length = 0;
    this.draft.chunk({
      id: chunk.id,
      scope: scope ? scope.id : 0,
      bounds: commitRectOf(chunk.bounds),
      opaque: commitRectOf(context.opaque.roundIn().intersect(chunk.bounds)),
      operations: context.words.address,
      operationsLength: context.words.length,
    });
    this.writeImageUses(this.draft);
    return hashWords(this.draft.words, 0);
  }

  /** Spans that were neighbours before make one record. */
  private keep(span: Span): void {
    const first = span.first!;
    if (first.previousId !== this.lastId) {
      this.flushKept();
      this.hasNews = true;
      first.previousId = this.lastId;
    }
    if (!this.kept.first) this.kept.first = first.id;
    this.kept.last = this.lastId = span.last!.id;
  }

  private flushKept(): void {
    if (this.kept.first) this.commit.keep(this.kept);
    this.kept.first = 0;
  }

  /** It may come before chunks that wait to be kept, as a scope's place in the list means nothing. */
  private writeScope(scope: Scope): void {
    if (scope.namedIn === this.listSerial) return;
    scope.namedIn = this.listSerial;
    const parent = scope.parent;
    if (parent) this.writeScope(parent);

    const start = this.commit.words.length;
    const context = this.startRecording(parent);
    paintScope(context, scope);
    const words = context.words;
    const parentId = parent ? parent.id : 0;
    this.commit.scope({ id: scope.id, scope: parentId, operations: words.address, operationsLength: words.length });
    this.writeImageUses(this.commit);

    const hash = hashWords(this.commit.words, start);
    if (hash !== scope.hash) scope.changedIn = this.serial;
    if (scope.changedIn === this.serial) this.hasNews = true;
    scope.hash = hash;
  }

  private startRecording(scope: Scope | null): GraphicsContext {
    this.context.restart(scope ? scope.scale : 1);
    return this.context;
  }

  private writeImageUses(commit: CommitWriter): void {
    const images = this.context.images;
    for (let i = 0; i < images.length; i++) {
      commit.imageUse({ image: images[i].image, width: images[i].width, height: images[i].height });
    }
  }
}
