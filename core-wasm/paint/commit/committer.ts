import { GraphicsLayer } from "../../graphics-layers/graphics-layer";
import { hashWords } from "../../memory/hash";
import { canvas } from "../../render-layers/canvas";
import { Scroller } from "../../render-layers/properties/scroller";
import { renderView } from "../../render-tree/render-view";
import { CommitWriter } from "../generated/commit-writer";
import { ListWriter } from "./list-writer";
import { StructureWriter } from "./structure-writer";

/** Writes the binary part of each commit: what has changed since the last. */
export class Committer {
  readonly commit: CommitWriter = new CommitWriter();
  readonly lists: ListWriter = new ListWriter(this.commit);
  private serial: i32 = 0;
  private structureHash: u64 = 0;

  restart(): void {
    this.commit.words.length = 0;
  }

  /** Comes first in a commit. */
  writeLayers(layers: GraphicsLayer[]): void {
    const commit = this.commit;
    const structure = new StructureWriter(commit, ++this.serial);
    commit.structure({ scale: renderView().scale, background: canvas.item ? 0 : canvas.color });
    for (let i = 0; i < layers.length; i++) structure.writeLayer(layers[i]);
    const hash = hashWords(commit.words, 0);
    if (hash === this.structureHash) this.restart();
    this.structureHash = hash;

    for (let i = 0; i < layers.length; i++) this.lists.write(layers[i], this.serial);
  }

  writeScrollOffsets(scrollers: Scroller[], serial: i32): void {
    for (let i = 0; i < scrollers.length; i++) {
      const scroller = scrollers[i];
      scroller.setInCommit = serial;
      if (!scroller.isComposited) continue;
      this.commit.scrollTo({
        id: scroller.owner.nodeId,
        x: scroller.offsetX,
        y: scroller.offsetY,
        smooth: scroller.movesSmoothly,
      });
    }
  }
}
