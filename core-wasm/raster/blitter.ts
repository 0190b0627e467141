import { Blend, Operator } from "../display-list/vocabulary";
import { clamp } from "./geometry/numbers";
import { PixelRect } from "./geometry/pixel-rect";
import { Shader } from "./paints/shader";
import { mixWithBackdrop } from "./pixels/blend-modes";
import { CoverageMask } from "./pixels/coverage-mask";
import { copyCoverage, fillCoverage, multiplyCoverage, thresholdCoverage } from "./pixels/coverage-rows";
import { CachedMask } from "./pixels/mask-cache";
import { applyOperatorSpan } from "./pixels/operators";
import { fadeColor } from "./pixels/quad";
import {
  blendColorRows,
  blendColorSpan,
  blendMaskedColorBlock,
  blendMaskedColorSpan,
  blendMaskedSpan,
  blendRows,
  blendSpan,
  copySpan,
  fadeSpan,
  fillSpan,
} from "./pixels/spans";
import { Surface } from "./pixels/surface";
import { take, takeSmall } from "./scratch";

/**
 * Takes a shape's coverage, row by row, and puts paint through it and through the clip; or else keeps it in a mask.
 * Shapes stay within its bounds, visit each pixel once, and go along a row from left to right.
 */
@unmanaged
export class Blitter extends PixelRect {
  surface: Surface;
  /** Where there is one, coverage is stored in it and nothing is painted. */
  capture: CoverageMask | null;
  clip: CoverageMask | null;
  /** Without one, the paint is `color`. */
  shader: Shader | null;
  /** Premultiplied, and faded already. */
  color: u32;
  shaderAlpha: i32;
  blend: Blend;
  operator: Operator;
  isAliased: bool;
  private coverageRow: usize;
  private pixelRow: usize;

  /** Paints a clear colour, source over, until its fields say otherwise. */
  static onto(surface: Surface, bounds: PixelRect): Blitter {
    const blitter = take<Blitter>();
    blitter.setBounds(bounds);
    blitter.surface = surface;
    blitter.capture = null;
    blitter.clip = null;
    blitter.shader = null;
    blitter.color = 0;
    blitter.shaderAlpha = 255;
    blitter.blend = Blend.Normal;
    blitter.operator = Operator.SourceOver;
    blitter.isAliased = false;
    blitter.coverageRow = takeSmall(bounds.width);
    blitter.pixelRow = takeSmall(bounds.width << 2);
    return blitter;
  }

  static capturing(mask: CoverageMask): Blitter {
    const blitter = Blitter.onto(changetype<Surface>(0), mask);
    blitter.capture = mask;
    return blitter;
  }

  @inline get isSourceOver(): bool {
    return this.blend === Blend.Normal && this.operator === Operator.SourceOver;
  }

  /** Whether a kernel may blend `color` straight into the surface. */
  @inline get isPlainColor(): bool {
    return this.shader === null && this.clip === null && this.capture === null && this.isSourceOver && !this.isAliased;
  }

  /** The pixels that a kernel may blend straight into the surface, if the paint is such. */
  @inline private get plainImage(): Surface | null {
    const shader = this.shader;
    if (shader === null || shader.isOpaque || this.shaderAlpha < 255) return null;
    return this.clip === null && this.isSourceOver ? shader.pixels : null;
  }

  /** Any part outside the bounds is left out. */
  coverRect(left: i32, top: i32, right: i32, bottom: i32, alpha: i32): void {
    const x = max(left, this.left);
    const count = min(right, this.right) - x;
    if (count <= 0 || alpha === 0) return;
    const firstRow = max(top, this.top);
    const endRow = min(bottom, this.bottom);
    if (firstRow >= endRow) return;
    const surface = this.surface;
    const image = this.plainImage;
    if (this.isPlainColor) {
      blendColorRows(surface.at(x, firstRow), surface.stride, count, endRow - firstRow, fadeColor(this.color, alpha));
    } else if (image !== null && alpha === 255) {
      blendRows(surface.at(x, firstRow), surface.stride, image.at(x, firstRow), image.stride, count, endRow - firstRow);
    } else {
      for (let y = firstRow; y < endRow; y++) this.coverSpan(x, y, count, alpha);
    }
  }

  coverSpan(x: i32, y: i32, count: i32, alpha: i32): void {
    if (this.isAliased) alpha = alpha < 128 ? 0 : 255;
    if (count <= 0 || alpha === 0) return;
    const capture = this.capture;
    const clip = this.clip;
    if (capture !== null) {
      fillCoverage(capture.at(x, y), count, alpha);
      fillCoverage(capture.at(x + count, y), 1, 0);
    } else if (clip === null) {
      this.paintSpan(x, y, count, alpha);
    } else {
      const solidLeft = clamp(clip.solidLeft(y), x, x + count);
      const solidRight = clamp(clip.solidRight(y), solidLeft, x + count);
      this.paintClippedSpan(clip, x, y, solidLeft - x, alpha);
      if (solidRight > solidLeft) this.paintSpan(solidLeft, y, solidRight - solidLeft, alpha);
      this.paintClippedSpan(clip, solidRight, y, x + count - solidRight, alpha);
    }
  }

  coverMask(x: i32, y: i32, count: i32, mask: usize): void {
    if (count <= 0) return;
    if (this.isAliased) {
      thresholdCoverage(this.coverageRow, mask, count);
      mask = this.coverageRow;
    }
    const capture = this.capture;
    const clip = this.clip;
    if (capture !== null) {
      copyCoverage(capture.at(x, y), mask, count);
      fillCoverage(capture.at(x + count, y), 1, 0);
    } else if (clip === null) {
      this.paintMask(x, y, count, mask);
    } else {
      multiplyCoverage(this.coverageRow, mask, clip.at(x, y), count);
      this.paintMask(x, y, count, this.coverageRow);
    }
  }

  /** With the mask's origin at `x` and `y`. Any part outside the bounds is left out. */
  coverCached(mask: CachedMask, x: i32, y: i32): void {
    const width = <i32>mask.width;
    const left = x + mask.left;
    const top = y + mask.top;
    const firstRow = max(top, this.top);
    const endRow = min(top + mask.height, this.bottom);
    const start = max(left, this.left);
    const count = min(left + width, this.right) - start;
    if (firstRow >= endRow || count <= 0) return;
    let coverage = mask.coverage + (firstRow - top) * width + (start - left);
    if (count === width && this.isPlainColor) {
      const surface = this.surface;
      blendMaskedColorBlock(surface.at(left, firstRow), surface.stride, coverage, width, endRow - firstRow, this.color);
    } else {
      for (let row = firstRow; row < endRow; row++, coverage += width) this.coverMask(start, row, count, coverage);
    }
  }

  private paintClippedSpan(clip: CoverageMask, x: i32, y: i32, count: i32, alpha: i32): void {
    if (count <= 0) return;
    if (alpha === 255) {
      this.paintMask(x, y, count, clip.at(x, y));
    } else {
      fillCoverage(this.coverageRow, count, alpha);
      this.coverMask(x, y, count, this.coverageRow);
    }
  }

  private paintSpan(x: i32, y: i32, count: i32, alpha: i32): void {
    const target = this.surface.at(x, y);
    const shader = this.shader;
    if (this.operator === Operator.Clear && alpha === 255) {
      fillSpan(target, count, 0);
    } else if (!this.isSourceOver) {
      fillCoverage(this.coverageRow, count, alpha);
      this.paintMask(x, y, count, this.coverageRow);
    } else if (shader === null) {
      blendColorSpan(target, count, fadeColor(this.color, alpha));
    } else if (alpha < 255) {
      blendSpan(target, this.sourceRow(x, y, count), count, alpha);
    } else if (shader.isOpaque && this.shaderAlpha === 255) {
      const row = shader.shade(x, y, count, target);
      if (row !== target) copySpan(target, row, count);
    } else {
      blendSpan(target, shader.shade(x, y, count, this.pixelRow), count, this.shaderAlpha);
    }
  }

  private paintMask(x: i32, y: i32, count: i32, mask: usize): void {
    const target = this.surface.at(x, y);
    if (this.isSourceOver) {
      if (this.shader === null) blendMaskedColorSpan(target, mask, count, this.color);
      else blendMaskedSpan(target, this.sourceRow(x, y, count), mask, count);
      return;
    }
    let source = this.sourceRow(x, y, count);
    if (this.blend !== Blend.Normal) {
      mixWithBackdrop(this.pixelRow, source, target, count, this.blend);
      source = this.pixelRow;
    }
    applyOperatorSpan(target, source, mask, count, this.operator);
  }

  private sourceRow(x: i32, y: i32, count: i32): usize {
    const shader = this.shader;
    if (shader === null) {
      fillSpan(this.pixelRow, count, this.color);
      return this.pixelRow;
    }
    const row = shader.shade(x, y, count, this.pixelRow);
    if (this.shaderAlpha === 255) return row;
    fadeSpan(this.pixelRow, row, count, this.shaderAlpha);
    return this.pixelRow;
  }
}
