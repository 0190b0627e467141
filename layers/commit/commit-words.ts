import { NOWHERE, type Rect, rect } from "../geometry/rect";
import type { TreeName } from "./schema";

/** Its sender is ended, and the picture stays as it was. */
export class InvalidCommit extends Error {
  constructor(reason: string) {
    super(`invalid commit: ${reason}`);
  }
}

/** Reads the fields of a commit's records, and refuses any that its type does not allow. */
export class CommitWords {
  private readonly asFloats: Float32Array;
  private position = 0;
  private nodes: Record<TreeName, number> = { transform: 0, clip: 0, scroll: 0, effect: 0 };

  constructor(private readonly words: Int32Array) {
    this.asFloats = new Float32Array(words.buffer, words.byteOffset, words.length);
  }

  get atEnd(): boolean {
    return this.position === this.words.length;
  }

  bits(): number {
    return this.words[this.advance(1)] >>> 0;
  }

  keyword(count: number): number {
    const value = this.bits();
    if (value >= count) throw new InvalidCommit(`word ${this.position - 1} is no keyword`);
    return value;
  }

  float(): number {
    const value = this.asFloats[this.advance(1)];
    if (!Number.isFinite(value)) throw new InvalidCommit(`word ${this.position - 1} is not a finite number`);
    return value;
  }

  floats(count: number): number[] | null {
    if (this.bits() === 0) return null;
    const values: number[] = [];
    while (values.length < count) values.push(this.float());
    return values;
  }

  rect(): Rect {
    const [x, y, width, height] = [this.float(), this.float(), this.float(), this.float()];
    if (width < 0 || height < 0) throw new InvalidCommit("a rectangle has a negative size");
    return x || y || width || height ? rect(x, y, x + width, y + height) : NOWHERE;
  }

  /** A view of the commit, not a copy. */
  run(): Int32Array {
    const start = this.advance(this.bits());
    return this.words.subarray(start, this.position);
  }

  node(tree: TreeName): number {
    const index = this.bits();
    if (index >= this.nodes[tree]) throw new InvalidCommit(`${tree} node ${index} does not exist`);
    return index;
  }

  startTrees(): void {
    this.nodes = { transform: 1, clip: 1, scroll: 1, effect: 1 };
  }

  addNode(tree: TreeName): void {
    this.nodes[tree]++;
  }

  private advance(count: number): number {
    if (count > this.words.length - this.position) throw new InvalidCommit("it ends inside a record");
    this.position += count;
    return this.position - count;
  }
}
