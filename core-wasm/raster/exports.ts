import { Blitter } from "./blitter";
import { Affine } from "./geometry/affine";
import { clamp } from "./geometry/numbers";
import { PixelRect } from "./geometry/pixel-rect";
import { setUpTextContrast } from "./glyphs/text-contrast";
import { ScaledImage } from "./paints/scaled-image";
import { setUpAccumulator } from "./paths/area-accumulator";
import { setUpMaskCache } from "./pixels/mask-cache";
import { premultiplySpan } from "./pixels/spans";
import { MAX_SURFACE_SIZE, Surface } from "./pixels/surface";
import { DrawState } from "./player/draw-state";
import { Player } from "./player/player";
import { HEAP_START, SCRATCH_BYTES, TileContent } from "./protocol";
import { useResources } from "./resources";
import { releaseScratch, scratchMark, setUpScratch } from "./scratch";

/** Larger rectangles are drawn in blocks, which leaves groups room for their filters. */
const BLOCK_SIZE = 1024;
const LARGEST_MARGIN = 512;

/** Gives this instance its working memory, which must be zero. */
export function attachScratch(address: usize): void {
  assert(__heap_base <= <usize>HEAP_START);
  setUpScratch(address, SCRATCH_BYTES);
  setUpAccumulator();
  setUpMaskCache();
  setUpTextContrast();
}

/**
 * Replaces a rectangle of raster space, whose top left pixel is at `pixels`, with a sequence of chunks drawn at
 * `scale`. Backdrop filters can see `margin` pixels around it.
 */
export function rasterize(
  sequence: usize,
  resources: usize,
  pixels: usize,
  stride: i32,
  x: i32,
  y: i32,
  width: i32,
  height: i32,
  scale: f32,
  margin: i32,
): void {
  const mark = scratchMark();
  play(
    sequence,
    resources,
    Surface.over(pixels, stride, x, y, width, height),
    scale,
    clamp(margin, 0, LARGEST_MARGIN),
    true,
  );
  releaseScratch(mark);
}

/** Like `rasterize` at scale 1, but over what the pixels hold. Their rows have no gaps. */
export function rasterizeOver(
  sequence: usize,
  resources: usize,
  pixels: usize,
  x: i32,
  y: i32,
  width: i32,
  height: i32,
): void {
  const mark = scratchMark();
  play(sequence, resources, Surface.over(pixels, width << 2, x, y, width, height), 1, 0, false);
  releaseScratch(mark);
}

function play(sequence: usize, resources: usize, target: Surface, scale: f32, margin: i32, clears: bool): void {
  useResources(resources);
  for (let top = target.top; top < target.bottom; top += BLOCK_SIZE) {
    for (let left = target.left; left < target.right; left += BLOCK_SIZE) {
      const mark = scratchMark();
      const block = target.cropped(PixelRect.between(left, top, left + BLOCK_SIZE, top + BLOCK_SIZE));
      const wider = margin > 0 ? Surface.blank(block.inflated(margin, margin)) : null;
      if (wider === null && clears) block.clear();
      const state = DrawState.initial(wider === null ? block : wider, Affine.scaling(scale, scale));
      Player.from(state).playEntries(sequence + 4, sequence + 4 + (load<i32>(sequence) << 3), 0);
      if (wider !== null) block.copyFrom(wider);
      releaseScratch(mark);
    }
  }
}

export function classifyPixels(pixels: usize, stride: i32, width: i32, height: i32): TileContent {
  const mark = scratchMark();
  const content = Surface.over(pixels, stride, 0, 0, width, height).classify();
  releaseScratch(mark);
  return content;
}

export function premultiplyPixels(pixels: usize, count: i32): void {
  premultiplySpan(pixels, count);
}

/** Scales the `rows` rows from `top` on, either of which may be fractional, into a target. Rows have no gaps. */
export function scalePixels(
  source: usize,
  sourceWidth: i32,
  sourceHeight: i32,
  top: f64,
  rows: f64,
  target: usize,
  width: i32,
  height: i32,
): void {
  for (let left = 0; left < width; left += MAX_SURFACE_SIZE) {
    const mark = scratchMark();
    const image = Surface.over(source, sourceWidth << 2, 0, 0, sourceWidth, sourceHeight);
    const bounds = PixelRect.between(left, 0, min(left + MAX_SURFACE_SIZE, width), height);
    const toSource = Affine.of(<f64>sourceWidth / width, 0, 0, rows / height, 0, top);
    const surface = Surface.over(target, width << 2, 0, 0, width, height).cropped(bounds);
    const blitter = Blitter.onto(surface, bounds);
    blitter.shader = ScaledImage.of(image, toSource, false, bounds);
    surface.clear();
    blitter.coverRect(bounds.left, 0, bounds.right, height, 255);
    releaseScratch(mark);
  }
}
