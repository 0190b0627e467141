import { FilterItem } from "../../display-list/generated/operations";
import { Blend } from "../../display-list/vocabulary";
import { BlurEdge } from "../filters/blur";
import { FilterChain } from "../filters/filter-chain";
import { Affine } from "../geometry/affine";
import { PixelRect } from "../geometry/pixel-rect";
import { mixWithBackdrop } from "../pixels/blend-modes";
import { fadeColor } from "../pixels/quad";
import {
  blendColorRows,
  blendColorSpan,
  blendRows,
  blendSpan,
  copySpan,
  fadeSpan,
  fillSpan,
  maskSpan,
} from "../pixels/spans";
import { Surface } from "../pixels/surface";
import { releaseScratch, scratchMark, takeSmall } from "../scratch";
import { Fields } from "./fields";
import { Outline } from "./outline";
import { FilterField, LineField, MASK_BLEND, QuadField, ShapeField, SourceKind } from "./quad-list";
import { sampleTurned, warmTexels } from "./turned-sampler";
import { UprightSampler } from "./upright-sampler";

/** Draws the part of each quad that lies in `target`. */
export function drawQuads(first: Fields, end: Fields, target: Surface): void {
  for (let quad = nextWithin(first, end, target); quad !== end; quad = nextWithin(after(quad), end, target)) {
    drawQuad(quad, quad.int(QuadField.Alpha), target);
  }
}

export function applyFilters(filters: Fields, count: i32, surface: Surface, edge: BlurEdge): void {
  for (let index = 0; index < count; index++) {
    const mark = scratchMark();
    const filter = filters.from(index * FilterField.Length);
    // As in display lists: the same fields in the same order, a word each.
    const item = takeSmall(FilterField.Length << 2);
    for (let field = 0; field < FilterField.Length; field++) {
      if (field === FilterField.Kind || field === FilterField.Color) store<i32>(item + (field << 2), filter.int(field));
      else store<f32>(item + (field << 2), <f32>filter.double(field));
    }
    FilterChain.of(changetype<FilterItem>(item), 1, Affine.scaling(1, 1)).apply(surface, edge);
    releaseScratch(mark);
  }
}

function after(quad: Fields): Fields {
  return quad.from(quad.int(QuadField.Length));
}

function nextWithin(first: Fields, end: Fields, area: PixelRect): Fields {
  let quad = first;
  for (; quad !== end; quad = after(quad)) {
    if (quad.int(QuadField.Top) >= area.bottom || quad.int(QuadField.Bottom) <= area.top) continue;
    if (quad.int(QuadField.Left) < area.right && quad.int(QuadField.Right) > area.left) break;
  }
  return quad;
}

function drawQuad(quad: Fields, alpha: i32, whole: Surface): void {
  const mark = scratchMark();
  const bounds = PixelRect.between(
    quad.int(QuadField.Left),
    quad.int(QuadField.Top),
    quad.int(QuadField.Right),
    quad.int(QuadField.Bottom),
  );
  const target = whole.cropped(bounds);
  const kind = quad.int(QuadField.Source);
  if (kind === SourceKind.Pass) drawPass(quad, alpha, target);
  else if (kind === SourceKind.Color && outlineLengthOf(quad) === 0)
    fillWith(fadeColor(quad.int(QuadField.Pixels), alpha), target);
  else drawRows(quad, alpha, kind === SourceKind.Aligned ? alignedTexture(quad) : null, target);
  releaseScratch(mark);
}

function fillWith(color: u32, target: Surface): void {
  blendColorRows(target.at(target.left, target.top), target.stride, target.width, target.height, color);
}

function outlineLengthOf(quad: Fields): i32 {
  return quad.int(QuadField.LineCount) * LineField.Length + quad.int(QuadField.ShapeCount) * ShapeField.Length;
}

function alignedTexture(quad: Fields): Surface {
  const map = quad.from(QuadField.ToTexture);
  const width = quad.int(QuadField.TextureWidth);
  const height = quad.int(QuadField.TextureHeight);
  return Surface.over(quad.int(QuadField.Pixels), width << 2, -map.int(6), -map.int(7), width, height);
}

function drawPass(pass: Fields, alpha: i32, target: Surface): void {
  const outlineLength = outlineLengthOf(pass);
  const filters = pass.from(QuadField.Lines + outlineLength);
  const filterCount = pass.int(QuadField.FilterCount);
  const end = after(pass);
  const first = nextWithin(filters.from(filterCount * FilterField.Length), end, target);
  if (outlineLength === 0 && filterCount === 0 && pass.int(QuadField.Blend) === Blend.Normal) {
    if (first === end) return;
    // Where a fading group has only one quad, as it has in most bands, fading that gives the very same pixels.
    const isPlain = first.int(QuadField.Alpha) === 255 && first.int(QuadField.Blend) === Blend.Normal;
    if (isPlain && nextWithin(after(first), end, target) === end) {
      drawQuad(first, alpha, target);
      return;
    }
  }
  const surface = Surface.blank(target);
  if (surface === null) return;
  drawQuads(first, end, surface);
  applyFilters(filters, filterCount, surface, BlurEdge.Transparent);
  drawRows(pass, alpha, surface, target);
}

/** `aligned` has the source's pixels, if they need no sampling. */
function drawRows(quad: Fields, alpha: i32, aligned: Surface | null, target: Surface): void {
  const outline = Outline.of(quad);
  const blend = quad.int(QuadField.Blend);
  const color = <u32>quad.int(QuadField.Pixels);
  const isColor = quad.int(QuadField.Source) === SourceKind.Color;
  const replaces = alpha === 255 && quad.int(QuadField.IsOpaque) !== 0;
  if (aligned !== null && outline.isPlain && alpha === 255 && blend === Blend.Normal && !replaces) {
    const corner = target.at(target.left, target.top);
    blendRows(corner, target.stride, aligned.at(target.left, target.top), aligned.stride, target.width, target.height);
    return;
  }
  const upright = aligned === null && !isColor && UprightSampler.suits(quad) ? UprightSampler.of(quad, target) : null;
  const spare = takeSmall(target.width << 2);
  const places = takeSmall((target.width + 3) << 3);
  if (aligned === null && upright === null && !isColor) store<i32>(places, warmTexels(quad, target));

  for (let y = target.top; y < target.bottom; y++) {
    if (y === target.top || !outline.isPlain) outline.aim(y, target.left, target.right);
    const left = outline.left;
    const count = outline.right - left;
    if (count <= 0) continue;
    const pixels = target.at(left, y);
    const isSolid = outline.isSolid;
    if (isColor && isSolid) {
      blendColorSpan(pixels, count, fadeColor(color, alpha));
      continue;
    }
    let row = replaces && isSolid ? pixels : spare;
    if (isColor) fillSpan(row, count, color);
    else if (aligned === null) {
      // Samplers write whole vectors. A band is this thread's own, so what they overrun can be put back.
      const beyond = v128.load(row + (count << 2));
      if (upright !== null) upright.sample(left, left + count, y, row);
      else sampleTurned(quad, left, left + count, y, row, places);
      v128.store(row + (count << 2), beyond);
    } else if (isSolid && !replaces) row = aligned.at(left, y);
    else copySpan(row, aligned.at(left, y), count);
    if (row === pixels) continue;

    if (!isSolid) outline.fadeEnds(row, y);
    if (blend === Blend.Normal) blendSpan(pixels, row, count, alpha);
    else if (blend === MASK_BLEND) maskSpan(pixels, row, count, false);
    else {
      fadeSpan(spare, row, count, alpha);
      mixWithBackdrop(spare, spare, pixels, count, blend);
      blendSpan(pixels, spare, count, 255);
    }
  }
}
