import { Blend } from "../core-wasm/display-list/vocabulary";
import type { Bitmap } from "../layers/commit/commit";
import { IDENTITY } from "../layers/geometry/homography";
import { contains, intersection, isEmpty, type Rect, rect } from "../layers/geometry/rect";
import type { Region } from "../layers/geometry/region";
import type { FramePlan, Quad, Source } from "./plan/frame-plan";
import type { RasterMemory } from "./resources/raster-memory";
import { StreamPicture } from "./resources/stream-picture";

const FLASH_COLOR = 0xff7030ff;
const FLASH_OPACITY = 0.25;
const FLASH_MILLISECONDS = 300;

/** Where an overlay's top left corner is on the picture. Overlays with different names show together. */
export interface OverlayPlace {
  readonly name: string;
  readonly x: number;
  readonly y: number;
}

/** What the display shows over the page, and screenshots do not: overlays, and flashes where the page changed. */
export class Decorations {
  flashesDamage = false;
  private readonly overlays = new Map<string, { readonly picture: StreamPicture; area: Rect }>();
  private flashes: { readonly area: Rect; readonly start: number }[] = [];
  private changed: Rect[] = [];
  private time = 0;

  constructor(private readonly memory: RasterMemory) {}

  get isMoving(): boolean {
    return this.flashes.length > 0;
  }

  setOverlay(bitmap: Bitmap | null, { name, x, y }: OverlayPlace): void {
    const old = this.overlays.get(name);
    const picture = old?.picture ?? new StreamPicture(this.memory);
    if (old) this.changed.push(old.area);
    if (!bitmap) {
      picture.dispose();
      this.overlays.delete(name);
      return;
    }
    const [left, top] = [Math.round(x), Math.round(y)];
    const area = rect(left, top, left + bitmap.width, top + bitmap.height);
    picture.show(bitmap, false);
    this.overlays.set(name, { picture, area });
    this.changed.push(area);
  }

  /** Takes the page's damage for a frame, and adds its own. */
  advance(time: number, damage: Region, viewport: Rect): void {
    const fresh = this.flashesDamage ? damage.rects.map((area) => ({ area, start: time })) : [];
    for (const area of this.changed) damage.add(intersection(area, viewport));
    for (const { area } of this.flashes) damage.add(intersection(area, viewport));
    const lasting = this.flashes.filter(
      ({ area, start }) => time < start + FLASH_MILLISECONDS && !fresh.some((flash) => contains(flash.area, area)),
    );
    this.flashes = [...lasting, ...fresh];
    this.changed = [];
    this.time = time;
  }

  addTo(plan: FramePlan): FramePlan {
    if (this.flashes.length + this.overlays.size === 0) return plan;
    const quads = [...plan.quads];
    const add = (source: Source, area: Rect, opacity: number): void => {
      const bounds = intersection(area, rect(0, 0, plan.width, plan.height));
      if (!isEmpty(bounds)) quads.push(plainQuad(source, area, bounds, opacity));
    };
    for (const { area, start } of this.flashes)
      add(FLASH_COLOR, area, FLASH_OPACITY * (1 - (this.time - start) / FLASH_MILLISECONDS));
    for (const { picture, area } of this.overlays.values()) add(picture.frame?.texture ?? 0, area, 1);
    return { ...plan, quads };
  }
}

function plainQuad(source: Source, area: Rect, bounds: Rect, opacity: number): Quad {
  const place = { bounds, area, toSource: IDENTITY, isAligned: true, textureX: area.left, textureY: area.top };
  return { source, ...place, smoothEdges: 0, shapes: [], cuts: [], opacity, blend: Blend.Normal };
}
