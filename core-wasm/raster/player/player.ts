import { BeginGroup, BeginMask, BeginTiles, Opcode, Operation } from "../../display-list/generated/operations";
import { Affine } from "../geometry/affine";
import { releaseScratch, scratchLeft, scratchMark, take, takeCopy } from "../scratch";
import { DrawState } from "./draw-state";
import { draw } from "./drawing";
import { Group } from "./groups";
import { changeState } from "./state-changes";
import { drawTiles } from "./tiles";

/** Tiles and colour glyphs multiply the work, and a glyph could hold itself. */
const DEEPEST_NESTING = 4;
const MOST_INNER_PLAYS = 4096;
/** Bounds the recursion through scopes. */
const DEEPEST_STACK = 2048;

let nesting = 0;
/** How many lists the outermost nested one has played. */
let innerPlays = 0;

/** What a `restore` goes back to. */
@unmanaged
class Frame {
  outer: Frame | null;
  state: DrawState;
  group: Group | null;
  scratchMark: usize;
}

/** Runs operations. What cannot show, or does not fit in scratch memory, is skipped up to its `restore`. */
@unmanaged
export class Player {
  private state: DrawState;
  private frame: Frame | null;
  /** How many things are open, and how many of the innermost are being skipped. */
  private depth: i32;
  private skippedDepth: i32;

  static from(state: DrawState): Player {
    const player = take<Player>();
    player.state = state;
    player.frame = null;
    player.depth = 0;
    player.skippedDepth = 0;
    return player;
  }

  /** Draws the entries of a sequence, as the host's `storeSequence` lays them out, and returns where it stopped. */
  playEntries(entry: usize, end: usize, scopeDepth: i32): usize {
    while (entry < end && load<i32>(entry, 4) >= scopeDepth) {
      const chunk = load<usize>(entry);
      entry += 8;
      if (this.skippedDepth > 0) continue;
      const depth = this.depth;
      this.open(null);
      this.play(chunk + 4, chunk + 4 + (load<i32>(chunk) << 2));
      entry = this.playEntries(entry, end, scopeDepth + 1);
      while (this.depth > depth) this.restore();
    }
    return entry;
  }

  play(address: usize, end: usize): void {
    while (address < end) {
      const operation = changetype<Operation>(address);
      address = operation.end;
      if (operation.code === Opcode.Restore) {
        this.restore();
      } else if (this.skippedDepth > 0 || scratchLeft() === 0) {
        if (operation.opens) this.skip();
      } else if (operation.code === Opcode.BeginTiles) {
        address = this.playTiles(changetype<BeginTiles>(operation));
      } else if (operation.opens) {
        this.open(operation);
      } else if (operation.code === Opcode.EndMask) {
        this.endMask();
      } else if (!changeState(operation, this.state) && !this.state.clip.isEmpty) {
        const mark = scratchMark();
        draw(operation, this.state);
        releaseScratch(mark);
      }
    }
  }

  private skip(): void {
    this.depth++;
    this.skippedDepth++;
  }

  private open(operation: Operation | null): void {
    const mark = scratchMark();
    const code = operation === null ? Opcode.Save : operation.code;
    let group: Group | null = null;
    if (code === Opcode.BeginGroup) group = Group.begin(changetype<BeginGroup>(operation), this.state);
    if (code === Opcode.BeginMask) group = Group.beginMask(changetype<BeginMask>(operation), this.state);
    if ((group === null && code !== Opcode.Save) || this.depth >= DEEPEST_STACK || scratchLeft() === 0) {
      releaseScratch(mark);
      this.skip();
      return;
    }
    const frame = take<Frame>();
    frame.outer = this.frame;
    frame.state = this.state;
    frame.group = group;
    frame.scratchMark = mark;
    this.frame = frame;
    this.depth++;
    this.enter(frame);
  }

  private enter(frame: Frame): void {
    const group = frame.group;
    this.state = takeCopy(frame.state);
    if (group !== null) this.state.drawApart(group.surface, group.toSurface.times(frame.state.transform));
  }

  private endMask(): void {
    const frame = this.frame!;
    frame.group!.endMask();
    this.enter(frame);
  }

  private restore(): void {
    this.depth--;
    if (this.skippedDepth > 0) {
      this.skippedDepth--;
      return;
    }
    const frame = this.frame!;
    const group = frame.group;
    if (group !== null) group.end(frame.state);
    this.state = frame.state;
    this.frame = frame.outer;
    releaseScratch(frame.scratchMark);
  }

  /** Returns the address after the tiles' `restore`. */
  private playTiles(operation: BeginTiles): usize {
    let last: Operation = operation;
    for (let open = 1; open > 0; ) {
      last = changetype<Operation>(last.end);
      open += last.code === Opcode.Restore ? -1 : last.opens ? 1 : 0;
    }
    const mark = scratchMark();
    drawTiles(operation, changetype<usize>(last), this.state);
    releaseScratch(mark);
    return last.end;
  }
}

/** Plays a balanced list inside another, under its own transform. */
export function playNested(start: usize, end: usize, outer: DrawState, transform: Affine): void {
  innerPlays = nesting === 0 ? 0 : innerPlays + 1;
  if (nesting === DEEPEST_NESTING || innerPlays > MOST_INNER_PLAYS) return;
  const mark = scratchMark();
  const state = takeCopy(outer);
  state.transform = transform;
  nesting++;
  Player.from(state).play(start, end);
  nesting--;
  releaseScratch(mark);
}
