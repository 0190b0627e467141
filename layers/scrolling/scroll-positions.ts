import type { ScrollerRecord } from "../commit/generated/records";
import type { Point } from "../geometry/homography";
import { Structure } from "../structure";

/** The milliseconds in which the way left to go shrinks by a factor of e. */
const FLING_DECAY = 325;
const SMOOTH_DECAY = 60;
/** Scroll bars stay this long after the user's last scroll, and then fade. */
const BARS_STAY = 700;
const BARS_FADE = 250;

/** Both a fling and a smooth scroll close in on their target exponentially. */
interface Glide {
  readonly from: Point;
  readonly to: Point;
  readonly start: number;
  readonly decay: number;
}

export class ScrollPosition {
  x = 0;
  y = 0;
  /** Whether the page has yet to hear of the offset. */
  isNews = false;
  private glide: Glide | null = null;
  private lastUserScroll = -Infinity;

  constructor(public scroller: ScrollerRecord) {}

  /** Whole pixels keep text sharp and tiles quick to draw. */
  get shownX(): number {
    return Math.round(this.x);
  }

  get shownY(): number {
    return Math.round(this.y);
  }

  get isFlinging(): boolean {
    return this.glide?.decay === FLING_DECAY;
  }

  /** For the page. It glides if given the time to start at. */
  scrollTo(x: number, y: number, start: number | null): void {
    this.glide = start === null ? null : { from: [this.x, this.y], to: this.clamped(x, y), start, decay: SMOOTH_DECAY };
    if (!this.glide) [this.x, this.y] = this.clamped(x, y);
  }

  /** Whether it can move that way, or keeps its parent from doing so. */
  takes(x: number, y: number): boolean {
    if ((x !== 0 && this.scroller.containsX) || (y !== 0 && this.scroller.containsY)) return true;
    const [toX, toY] = this.clamped(...this.movedBy(x, y));
    return toX !== this.x || toY !== this.y;
  }

  /** For the user, as is `fling`. */
  scrollBy(x: number, y: number, now: number): void {
    this.glide = null;
    this.moveTo(...this.movedBy(x, y));
    this.lastUserScroll = now;
  }

  /** Speeds are in pixels a millisecond. */
  fling(speedX: number, speedY: number, start: number): void {
    const to = this.movedBy(speedX * FLING_DECAY, speedY * FLING_DECAY);
    this.glide = { from: [this.x, this.y], to, start, decay: FLING_DECAY };
  }

  stop(): void {
    this.glide = null;
  }

  advance(now: number): void {
    if (!this.glide) return;
    const { from, to, start, decay } = this.glide;
    const left = Math.exp(-Math.max(now - start, 0) / decay);
    this.moveTo(to[0] + (from[0] - to[0]) * left, to[1] + (from[1] - to[1]) * left);
    if (decay === FLING_DECAY) this.lastUserScroll = now;
    const [endX, endY] = this.clamped(...to);
    if (Math.hypot(endX - this.x, endY - this.y) >= 0.5) return;
    this.moveTo(endX, endY);
    this.glide = null;
  }

  barOpacity(now: number): number {
    if (this.scroller.hidesBars) return 0;
    return Math.min(Math.max((this.lastUserScroll + BARS_STAY + BARS_FADE - now) / BARS_FADE, 0), 1);
  }

  nextChange(now: number): number {
    if (this.glide) return now;
    return this.barOpacity(now) > 0 ? Math.max(this.lastUserScroll + BARS_STAY, now) : Infinity;
  }

  /** The scroller may have become shorter. */
  update(scroller: ScrollerRecord): void {
    this.scroller = scroller;
    this.moveTo(this.x, this.y);
  }

  private moveTo(x: number, y: number): void {
    const [toX, toY] = this.clamped(x, y);
    this.isNews ||= toX !== this.x || toY !== this.y;
    [this.x, this.y] = [toX, toY];
  }

  private movedBy(x: number, y: number): Point {
    return [this.x + (this.scroller.userScrollsX ? x : 0), this.y + (this.scroller.userScrollsY ? y : 0)];
  }

  private clamped(x: number, y: number): Point {
    const { minimumX, minimumY, maximumX, maximumY } = this.scroller;
    return [Math.max(Math.min(x, maximumX), minimumX), Math.max(Math.min(y, maximumY), minimumY)];
  }
}

/** The offset of each of a page's scrollers, which outlives the structure that brought it. */
export class ScrollPositions {
  /** By node of the scroll tree. */
  all: readonly ScrollPosition[] = [];
  private ids = new Map<number, ScrollPosition>();

  constructor() {
    this.restructure(new Structure(1, 0).scrollers);
  }

  byId(id: number): ScrollPosition | undefined {
    return this.ids.get(id);
  }

  restructure(scrollers: readonly ScrollerRecord[]): void {
    this.all = scrollers.map((scroller) => {
      const position = this.ids.get(scroller.id) ?? new ScrollPosition(scroller);
      this.ids.delete(scroller.id);
      position.update(scroller);
      return position;
    });
    this.ids = new Map(this.all.map((position) => [position.scroller.id, position]));
  }

  advance(now: number): void {
    for (const position of this.all) position.advance(now);
  }

  nextChange(now: number): number {
    return this.all.reduce((next, position) => Math.min(next, position.nextChange(now)), Infinity);
  }
}
