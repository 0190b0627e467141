// Most boxes of a page lie on whole pixels and have small corners that are all alike. Those are cached as masks.

import { Blitter } from "../blitter";
import { Box } from "../geometry/box";
import { ceilInt } from "../geometry/numbers";
import { PixelRect } from "../geometry/pixel-rect";
import { CachedMask } from "../pixels/mask-cache";
import { takeSmall } from "../scratch";
import { Corner, RoundedBox } from "./rounded-box";

const LARGEST_RADIUS: f64 = 48;

/** Returns false, having drawn nothing, for any other kind of box. */
export function fillWithCachedCorners(shape: RoundedBox, blitter: Blitter): bool {
  const radius = shape.commonRadius;
  if (radius === 0 || radius > LARGEST_RADIUS || !shape.isPixelAligned) return false;
  const box = shape.nearestPixels();
  const height = ceilInt(radius);
  const width = (height + 3) & ~3;
  if (2 * width > box.width || 2 * height > box.height) return false;
  coverEnd(
    shape,
    box,
    Corner.TopLeft,
    PixelRect.between(box.left, box.top, box.left + width, box.top + height),
    blitter,
  );
  blitter.coverRect(box.left, box.top + height, box.right, box.bottom - height, 255);
  coverEnd(
    shape,
    box,
    Corner.BottomLeft,
    PixelRect.between(box.left, box.bottom - height, box.left + width, box.bottom),
    blitter,
  );
  return true;
}

/** The rows of the top or the bottom corners. `area` is that of the left one. */
function coverEnd(shape: RoundedBox, box: PixelRect, corner: Corner, area: PixelRect, blitter: Blitter): void {
  const right = box.right - area.width;
  coverCorner(shape.radiusX(corner), corner, area, blitter);
  blitter.coverRect(area.right, area.top, right, area.bottom, 255);
  coverCorner(
    shape.radiusX(corner ^ 1),
    corner ^ 1,
    PixelRect.between(right, area.top, box.right, area.bottom),
    blitter,
  );
}

function coverCorner(radius: f64, corner: Corner, area: PixelRect, blitter: Blitter): void {
  if (radius === 0) {
    blitter.coverRect(area.left, area.top, area.right, area.bottom, 255);
    return;
  }
  // No glyph has a negative serial.
  const key = i32x4(-1 - corner, area.height, reinterpret<i32>(<f32>radius), 0);
  const mask = CachedMask.slotFor(key);
  if (!mask.has(key)) {
    mask.claim(key, PixelRect.between(0, 0, area.width, area.height));
    drawCorner(<f32>radius, corner, mask);
  }
  blitter.coverCached(mask, area.left, area.top);
}

function drawCorner(radius: f64, corner: Corner, mask: CachedMask): void {
  const width = <i32>mask.width;
  const height = <i32>mask.height;
  const left = corner === Corner.TopLeft || corner === Corner.BottomLeft ? 0 : -width;
  const top = corner <= Corner.TopRight ? 0 : -height;
  const shape = RoundedBox.square(Box.between(left, top, left + 2 * width, top + 2 * height));
  shape.setRadii(corner, radius, radius);
  const row = takeSmall(width);
  for (let y = 0; y < height; y++) {
    shape.seekRow(y);
    shape.writeCoverage(0, width, row);
    memory.copy(mask.coverage + y * width, row, width);
  }
}
