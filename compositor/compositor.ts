import type { Bitmap } from "../layers/commit/commit";
import type { PagePort } from "../layers/commit/messages";
import { areaOf } from "../layers/geometry/rect";
import { Region } from "../layers/geometry/region";
import { COMPOSITOR_STAGES, StageTimer, type TracedFrame } from "../layers/stage-timer";
import { TileStore } from "../layers/tiles/tile-store";
import type { Display } from "../platform-backends/backend";
import type { OverlayPlace } from "./decorations";
import { FrameLoop } from "./frame-loop";
import { openRenderer } from "./open-renderer";
import type { CompositorOptions } from "./options";
import { PageLink } from "./page-link";
import { RasterPool } from "./pool/raster-pool";
import type { Renderer, RendererName } from "./renderer";
import { RasterMemory } from "./resources/raster-memory";
import { inputOnPicture, turnedSize } from "./rotation";
import type { Services } from "./services";
import { type CompositorStats, countFrame, noWork } from "./stats";

const BUDGET_SCREENS = 8;
const LEAST_BUDGET = 32 * 2 ** 20;
/** A GPU that is lost more often than this, in so many milliseconds, is given up. */
const MAX_LOSSES = 3;
const LOSS_MEMORY = 60_000;

/** Opaque RGBA rows, top first. */
export interface Screenshot {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

export interface Inspection {
  /** How far the layers are pulled apart in 3D, from 0 to 1. */
  readonly explode: number;
  readonly flashDamage: boolean;
}

/** Shows one page at a time on a backend's display, and animates and scrolls it with no help from the page. */
export class Compositor {
  private readonly services: Services;
  private readonly loop: FrameLoop;
  private renderer: Renderer | null = null;
  private page: PageLink | null = null;
  private manualTime = 0;
  private isClosed = false;
  /** When the GPU was lost lately. */
  private losses: number[] = [];
  /** Screenshots that wait for a commit, an image, a frame of video or a renderer. */
  private waiting: (() => void)[] = [];

  /** Rejects, with a message that says what to install, if the renderer that is asked for is missing. */
  static async create(options: CompositorOptions): Promise<Compositor> {
    const compositor = new Compositor(options);
    try {
      await compositor.open(options.renderer);
    } catch (error) {
      compositor.close();
      throw error;
    }
    return compositor;
  }

  private constructor(private readonly options: CompositorOptions) {
    const memory = new RasterMemory(options.rasterModule, options.rasterThreads !== undefined);
    memory.onRelease = (texture) => this.renderer?.release?.(texture);
    const work = noWork();
    this.services = {
      options,
      memory,
      pool: new RasterPool(memory, options, work),
      tiles: new TileStore(memory, 0),
      work,
      timer: new StageTimer(COMPOSITOR_STAGES),
      now: () => (options.manualClock ? this.manualTime : this.loop.time),
    };
    this.loop = new FrameLoop(this.services);
    this.setTileBudget();
    options.backend.listen({
      frameDisplayed: (time) => this.loop.frameDisplayed(time),
      bufferReleased: () => this.loop.bufferReleased(),
      surfaceLost: () => this.renderer && void this.recover(this.renderer.name),
      displayChanged: () => {
        this.setTileBudget();
        options.events.displayChanged?.(this.display);
        this.loop.redrawAll();
      },
      input: (input) => this.page?.input(inputOnPicture(input, this.display, options.rotation ?? 0)),
    });
  }

  /** As the page sees it, after any rotation. */
  get display(): Display {
    return turnedSize(this.options.backend.display, this.options.rotation ?? 0);
  }

  /** Takes the place of any earlier page, whose last frame stays on the display until the new one's is ready. */
  openPage(port: PagePort): void {
    const { loop } = this;
    this.page?.close();
    this.page = new PageLink(port, this.services, {
      committed: () => this.tell(() => loop.committed()),
      changed: () => this.tell(() => loop.changed()),
      frameRequested: () => loop.run(),
    });
    this.tell(() => loop.show(this.page));
  }

  inspect({ explode, flashDamage }: Inspection): void {
    this.loop.explosion = Math.min(explode, 1);
    this.loop.decorations.flashesDamage = flashDamage;
    this.loop.changed();
  }

  /** Shows a picture over every page, such as statistics or a cursor. Null takes it away. */
  setOverlay(bitmap: Bitmap | null, place: OverlayPlace = { name: "", x: 0, y: 0 }): void {
    this.loop.decorations.setOverlay(bitmap, place);
    this.loop.changed();
  }

  /** For a manual clock. */
  setTime(time: number): void {
    this.manualTime = time;
  }

  /** The whole picture, unturned, once the commit with this serial and all that it shows have arrived. */
  async screenshot(serial = 1): Promise<Screenshot> {
    const { page, services } = this;
    if (!page) throw new Error("no page is open");
    for (let time: number | undefined; ; await new Promise<void>((wake) => this.waiting.push(wake))) {
      const { renderer } = this;
      if (page.closedBecause && (page.serial < serial || page !== this.page)) throw new Error(page.closedBecause);
      if (page.serial < serial || !renderer) continue;
      time ??= services.now();
      const { viewport } = this.loop;
      const whole = new Region();
      whole.add(viewport);
      page.scene.place(time, viewport, this.loop.explosion);
      page.reportScrolling();
      const plan = page.scene.plan(whole, 0, true);
      if (!plan) continue;

      const capture = services.timer.time("composite", () => renderer.capture(plan));
      countFrame(plan, services.work);
      page.scene.endFrame();
      const data = await capture;
      return data ? { width: plan.width, height: plan.height, data } : this.screenshot(serial);
    }
  }

  stats(): CompositorStats {
    const { work, timer, pool, tiles } = this.services;
    const layers = [...(this.page?.scene.tree.layers.values() ?? [])];
    return {
      renderer: this.renderer?.name ?? "none",
      work: { ...work },
      times: { ...timer.totals },
      rasterThreads: pool.threadCount,
      tileBytes: tiles.bytes,
      tileBudget: tiles.budget,
      imageBytes: this.page?.scene.images.bytes ?? 0,
      layers: layers.map(({ record: { id, reasons }, tiling }) => ({
        id,
        reasons,
        tileBytes: tiling?.bytes ?? 0,
        rasterScale: tiling?.scale ?? 1,
      })),
    };
  }

  takeTrace(goesOn: boolean): TracedFrame[] {
    return this.services.timer.takeTrace(goesOn);
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.page?.close();
    this.page = null;
    this.tell(() => this.loop.show(null));
    this.closeRenderer();
    this.services.pool.close();
    this.options.backend.close();
  }

  private async open(name: RendererName | "auto"): Promise<void> {
    const renderer: Renderer = await openRenderer(name, this.services, () => {
      if (this.renderer === renderer) void this.recover(renderer.name);
    });
    this.renderer = renderer;
    if (this.isClosed) this.closeRenderer();
    else this.tell(() => this.loop.use(renderer));
  }

  /** Tiles and images live in raster memory, so a new context needs nothing but uploads. */
  private async recover(name: RendererName): Promise<void> {
    // A context may be found lost in the middle of a frame.
    await Promise.resolve();
    if (!this.renderer) return;
    this.closeRenderer();
    this.losses = [...this.losses.filter((time) => performance.now() - time < LOSS_MEMORY), performance.now()];
    try {
      if (this.losses.length > MAX_LOSSES) throw new Error("its GPU keeps failing");
      await this.open(name);
    } catch (error) {
      this.options.events.warning(
        `the ${name} compositor was lost, so software takes over: ${(error as Error).message}`,
      );
      await this.open("software");
    }
  }

  private closeRenderer(): void {
    const { renderer } = this;
    this.renderer = null;
    this.loop.use(null);
    renderer?.close();
  }

  private setTileBudget(): void {
    const screenBytes = areaOf(this.loop.viewport) * 4;
    this.services.tiles.budget = this.options.tileBudget ?? Math.max(BUDGET_SCREENS * screenBytes, LEAST_BUDGET);
  }

  /** Passes news to the frame loop, and to any screenshots that wait. */
  private tell(news: () => void): void {
    news();
    for (const wake of this.waiting.splice(0)) wake();
  }
}
