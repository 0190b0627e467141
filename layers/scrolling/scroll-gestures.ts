import type { CommittedTree } from "../committed-tree";
import type { Point } from "../geometry/homography";
import type { Input, PointerInput, WheelInput } from "../input";
import type { Spaces } from "../spaces";
import { pointIn, scrollChainAt } from "./scroll-chain";
import type { ScrollPosition } from "./scroll-positions";

/** CSS pixels that a pointer may stray and still be a tap. */
const SLOP = 8;
/** A fling has the speed of the drag's last milliseconds, if that is at least so many CSS pixels in each. */
const SPEED_WINDOW = 100;
const SLOWEST_FLING = 0.05;

interface Drag {
  readonly id: number;
  readonly chain: readonly ScrollPosition[];
  /** Null until it has passed the slop. From then on it keeps to one scroller. */
  scroller: ScrollPosition | null;
  /** Whether the page has been told to forget the pointer, or never heard of it. */
  isTaken: boolean;
  /** The first, and then the latest few. */
  trail: PointerInput[];
}

export interface Outcome {
  readonly forPage: Input | null;
  readonly hasScrolled: boolean;
}

/** Turns wheels, drags and flings into scrolling, with no help from the page. */
export class ScrollGestures {
  private drag: Drag | null = null;

  constructor(
    private readonly tree: CommittedTree,
    private readonly spaces: Spaces,
  ) {}

  handle(input: Input, now: number): Outcome {
    if (input.type === "wheel") return { forPage: input, hasScrolled: this.turnWheel(input, now) };
    if (input.type === "pointer" && input.phase === "down" && (!this.drag || this.drag.id === input.id)) {
      return this.press(input, now);
    }
    if (input.type !== "pointer" || input.id !== this.drag?.id) return { forPage: input, hasScrolled: false };
    return input.phase === "move" ? this.move(this.drag, input, now) : this.release(this.drag, input, now);
  }

  /** Leaves a pointer to the page, unless it has begun to scroll already. */
  hold(id: number): void {
    if (this.drag?.id === id && !this.drag.isTaken) this.drag = null;
  }

  private chainAt({ x, y }: PointerInput | WheelInput, now: number): ScrollPosition[] {
    this.spaces.update(now);
    return scrollChainAt(this.tree, this.spaces.all, [x, y]);
  }

  private turnWheel(wheel: WheelInput, now: number): boolean {
    const scroller = this.chainAt(wheel, now).find((position) => position.takes(wheel.deltaX, wheel.deltaY));
    scroller?.scrollBy(wheel.deltaX, wheel.deltaY, now);
    return scroller !== undefined;
  }

  /** A press that stops a fling is no tap. */
  private press(pointer: PointerInput, now: number): Outcome {
    const chain = pointer.device !== "mouse" || pointer.buttons === 1 ? this.chainAt(pointer, now) : [];
    const isTaken = chain.some((position) => position.isFlinging);
    for (const position of chain) position.stop();
    this.drag = chain.length > 0 ? { id: pointer.id, chain, scroller: null, isTaken, trail: [pointer] } : null;
    return { forPage: isTaken ? null : pointer, hasScrolled: false };
  }

  private move(drag: Drag, pointer: PointerInput, now: number): Outcome {
    const last = drag.trail[drag.trail.length - 1];
    const wasTaken = drag.isTaken;
    drag.scroller ??= this.scrollerFor(drag.chain, last, pointer);
    if (!drag.scroller) return { forPage: wasTaken ? null : pointer, hasScrolled: false };
    drag.isTaken = true;
    drag.scroller.scrollBy(...this.pull(drag.scroller, last, pointer), now);
    drag.trail = [
      ...drag.trail.filter((earlier) => earlier === last || pointer.time - earlier.time <= SPEED_WINDOW),
      pointer,
    ];
    return { forPage: wasTaken ? null : { ...pointer, phase: "cancel" }, hasScrolled: true };
  }

  private release({ scroller, trail, isTaken }: Drag, pointer: PointerInput, now: number): Outcome {
    this.drag = null;
    const forPage = isTaken ? null : pointer;
    const first = trail.find(({ time }) => pointer.time - time <= SPEED_WINDOW);
    if (!scroller || !first || pointer.phase !== "up" || pointer.time <= first.time)
      return { forPage, hasScrolled: false };
    const [x, y] = this.pull(scroller, first, pointer).map((length) => length / (pointer.time - first.time));
    const isFling = Math.hypot(x, y) >= SLOWEST_FLING * this.tree.structure.scale;
    if (isFling) scroller.fling(x, y, now);
    return { forPage, hasScrolled: isFling };
  }

  /** The innermost that can move along the drag's main axis. */
  private scrollerFor(chain: readonly ScrollPosition[], from: PointerInput, to: PointerInput): ScrollPosition | null {
    if (Math.hypot(to.x - from.x, to.y - from.y) < SLOP * this.tree.structure.scale) return null;
    const canFollow = (position: ScrollPosition): boolean => {
      const [x, y] = this.pull(position, from, to);
      return Math.abs(x) > Math.abs(y) ? position.takes(x, 0) : position.takes(0, y);
    };
    return chain.find(canFollow) ?? null;
  }

  /** How far to scroll so that the content follows the pointer, even where the scroller is transformed. */
  private pull(position: ScrollPosition, from: PointerInput, to: PointerInput): Point {
    const space = this.spaces.all[position.scroller.transform];
    if (!space) return [0, 0];
    const [[fromX, fromY], [toX, toY]] = [pointIn(space, [from.x, from.y]), pointIn(space, [to.x, to.y])];
    return [fromX - toX || 0, fromY - toY || 0];
  }
}
