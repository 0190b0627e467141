import { displayTime } from "../layers/clock";
import { mapRect } from "../layers/geometry/homography";
import { type Rect, rect } from "../layers/geometry/rect";
import { Region } from "../layers/geometry/region";
import { Decorations } from "./decorations";
import { FrameClock } from "./frame-clock";
import type { PageLink } from "./page-link";
import type { Renderer } from "./renderer";
import { toDisplay, turnedSize } from "./rotation";
import type { Scene } from "./scene";
import type { Services } from "./services";
import { countFrame } from "./stats";

/** A buffer that is older than this many frames is drawn whole. */
const MAX_BUFFER_AGE = 4;
/** Milliseconds for which a page's first frame, and then any commit, waits for its images to be decoded. */
const FIRST_FRAME_PATIENCE = 3000;
const COMMIT_PATIENCE = 100;
/** Once a frame takes this share of a refresh, the next is drawn without waiting for the display. */
const SLOW_SHARE = 0.8;
/** So are this many after one that was displayed late: the display may need a part of each refresh for itself. */
const FRAMES_AHEAD_AFTER_A_LATE_ONE = 120;

/** Draws a frame when something has changed and the display can take one, and otherwise sleeps. */
export class FrameLoop {
  readonly decorations: Decorations;
  /** How far the layers are pulled apart, from 0 to 1. */
  explosion = 0;
  private readonly clock: FrameClock;
  private renderer: Renderer | null = null;
  private page: PageLink | null = null;
  private hasNews = false;
  /** The damage of the latest frames, newest first. */
  private history: (readonly Rect[])[] = [];
  private isAwaitingDisplay = false;
  /** The damage of a frame that is drawn, and waits for the display to show the one before. */
  private held: readonly Rect[] | null = null;
  /** How many more frames may be drawn ahead of the display. That costs input a refresh, and a buffer. */
  private framesAhead = 0;
  private wasDue = false;
  private nextChange = Infinity;
  /** The time of the latest frame, drawn or not, and the time that the page was last given. */
  private frameTime = 0;
  private pageTime = 0;
  /** Until when a commit that has yet to be drawn may wait for its images. Infinity while there is none. */
  private patienceEnds = Infinity;

  constructor(private readonly services: Services) {
    this.decorations = new Decorations(services.memory);
    this.clock = new FrameClock(services.options.backend, services.work, () => this.run());
  }

  get viewport(): Rect {
    const { backend, rotation = 0 } = this.services.options;
    const { width, height } = turnedSize(backend.display, rotation);
    return rect(0, 0, width, height);
  }

  /** The time of the latest frame, or the present if that has passed. */
  get time(): number {
    return Math.max(this.frameTime, displayTime());
  }

  show(page: PageLink | null): void {
    this.page = page;
    this.patienceEnds = displayTime() + FIRST_FRAME_PATIENCE;
    this.redrawAll();
  }

  /** Null while there is none. */
  use(renderer: Renderer | null): void {
    this.renderer = renderer;
    this.held = null;
    this.redrawAll();
  }

  redrawAll(): void {
    this.history = [];
    this.page?.scene.redrawAll(this.viewport);
    this.changed();
  }

  committed(): void {
    if (this.patienceEnds === Infinity) this.patienceEnds = displayTime() + COMMIT_PATIENCE;
    this.changed();
  }

  changed(): void {
    this.hasNews = true;
    this.run();
  }

  bufferReleased(): void {
    if (this.page && !this.page.scene.damage.isEmpty) this.changed();
  }

  frameDisplayed(time: number): void {
    if (this.clock.frameDisplayed(time, this.wasDue)) this.framesAhead = FRAMES_AHEAD_AFTER_A_LATE_ONE;
    this.isAwaitingDisplay = false;
    // A GPU that was reading the last frame back had no buffer for the next.
    if (this.page && !this.page.scene.damage.isEmpty) this.hasNews = true;
    if (this.held) this.present(this.held);
    this.wasDue = this.isAwaitingDisplay || this.hasNews || this.nextChange <= time + this.clock.interval;
    this.run();
  }

  /** Does whatever is due, and sets the alarm for what is not. */
  run(): void {
    const { page, renderer, clock } = this;
    const { manualClock, backend } = this.services.options;
    if (manualClock || !page?.hasCommitted || !renderer || !backend.display.visible) {
      clock.wakeAt(Infinity);
      return;
    }
    while (!this.held && (!this.isAwaitingDisplay || this.framesAhead > 0)) {
      if (!this.runFrame(page, renderer)) break;
    }
    clock.wakeAt(this.isAwaitingDisplay ? Infinity : this.alarmTime(page));
  }

  /** Returns whether it drew one. */
  private runFrame(page: PageLink, renderer: Renderer): boolean {
    const { clock } = this;
    const start = performance.now();
    const time = clock.nextFrameTime(Number(this.isAwaitingDisplay));
    const isLater = (than: number): boolean => time > than + clock.interval / 4;
    const isDue =
      this.hasNews || (this.nextChange <= time && isLater(this.frameTime)) || this.patienceEnds <= displayTime();
    // The page works on its next frame while this one is drawn.
    if (page.wantsFrame && isLater(this.pageTime)) {
      this.pageTime = time;
      page.beginFrame(time);
    }
    if (!isDue) return false;

    const { scene } = page;
    this.hasNews = false;
    this.frameTime = time;
    const { viewport, decorations } = this;
    scene.place(time, viewport, this.explosion);
    decorations.advance(time, scene.damage, viewport);
    page.reportScrolling();
    const damage = scene.damage.isEmpty ? null : this.draw(scene, renderer);
    if (scene.damage.isEmpty) this.patienceEnds = Infinity;
    this.nextChange = decorations.isMoving ? time : scene.nextChange(time);
    if (damage) {
      const isSlow = performance.now() - start > clock.interval * SLOW_SHARE;
      this.framesAhead = Math.max(this.framesAhead - 1, Number(isSlow));
      if (this.isAwaitingDisplay) this.held = damage;
      else this.present(damage);
    }
    if (!scene.damage.isEmpty) return false;
    for (const texture of scene.prepareAnimations()) renderer.prepare?.(texture);
    scene.endFrame();
    return damage !== null;
  }

  /** Gives the frame's damage, or null if it lacks a buffer or an image. Either one's arrival wakes the loop. */
  private draw(scene: Scene, renderer: Renderer): readonly Rect[] | null {
    const { work, timer, options } = this.services;
    const { viewport } = this;
    if (this.patienceEnds <= displayTime()) this.patienceEnds = Infinity;
    const age = renderer.acquire();
    if (age === null) return null;
    const repaint = new Region();
    if (age === 0 || age - 1 > this.history.length) repaint.add(viewport);
    else for (const area of this.history.slice(0, age - 1).flat()) repaint.add(area);
    const plan = scene.plan(repaint, options.rotation ?? 0, this.patienceEnds < Infinity);
    if (!plan) return null;

    timer.time("composite", () => renderer.draw(this.decorations.addTo(plan)));
    countFrame(plan, work);
    const damage = scene.damage.rects;
    scene.damage = new Region();
    this.history = [damage, ...this.history.slice(0, MAX_BUFFER_AGE - 2)];
    return damage.map((area) => mapRect(toDisplay(plan, plan.rotation), area));
  }

  private present(damage: readonly Rect[]): void {
    this.held = null;
    this.isAwaitingDisplay = true;
    this.services.timer.time("present", () => this.renderer?.present(damage));
  }

  /** A frame's time is that of the refresh that shows it, which is when the next can begin. */
  private alarmTime(page: PageLink): number {
    const change = Math.max(this.nextChange, this.frameTime);
    return Math.min(change, page.wantsFrame ? this.pageTime : Infinity, this.patienceEnds);
  }
}
