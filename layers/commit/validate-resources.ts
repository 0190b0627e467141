import { type AnimatedTarget, opacityAt, transformAt } from "../animation/animated-target";
import { ease } from "../animation/timing-function";
import { interpolateLists, multiplyByList } from "../animation/transform-list";
import { validateDisplayList, validatePath } from "../generated/display-list-validator";
import { newMatrix } from "../geometry/matrix";
import { heightOf, type Size, widthOf } from "../geometry/rect";
import { type CanvasFrame, type Commit, type Glyph, MOST_CANVAS_PIXELS } from "./commit";

const ANY_BOX: Size = { width: 1, height: 1 };

function check(holds: boolean, otherwise: string): void {
  if (!holds) throw new Error(otherwise);
}

const isId = (id: number): boolean => id >>> 0 === id;
const hasPixels = ({ width, height }: Size): boolean => isId(width) && isId(height) && width * height > 0;

/** Throws unless everything beside the commit's words has the shape that its type promises. */
export function validateResources(commit: Commit): void {
  check(isId(commit.serial), "it has no serial");
  for (const glyph of commit.glyphs ? commit.glyphs.glyphs : []) validateGlyph(glyph);
  for (const image of commit.images ?? []) {
    check(isId(image.id) && hasPixels(image) && image.bytes instanceof Uint8Array, "an image is malformed");
  }
  for (const { id, startTime, holdTime } of commit.videos ?? []) {
    check(isId(id) && Number.isFinite(startTime ?? holdTime), "a video is malformed");
  }
  for (const canvas of commit.canvases ?? []) validateCanvas(canvas);
  for (const id of commit.releasedImages ?? []) check(isId(id), "a released image has no id");
  for (const id of commit.releasedStreams ?? []) check(isId(id), "a released stream has no id");
  for (const target of commit.animations ?? []) rehearse(target);
}

function validateGlyph(glyph: Glyph): void {
  const isValid = "path" in glyph ? glyph.path instanceof Float32Array : glyph.list instanceof Int32Array;
  check(isId(glyph.id) && isValid, "a glyph is malformed");
  if ("path" in glyph) validatePath(glyph.path);
  else validateDisplayList(glyph.list, false);
}

function fills(pixels: Uint32Array, size: Size): boolean {
  return hasPixels(size) && pixels instanceof Uint32Array && pixels.length === size.width * size.height;
}

function validateCanvas({ id, width, height, content }: CanvasFrame): void {
  const malformed = "a canvas is malformed";
  check(isId(id) && hasPixels({ width, height }) && width * height <= MOST_CANVAS_PIXELS, malformed);
  if ("list" in content) {
    check(content.list instanceof Int32Array && content.dropped.every(isId), malformed);
    validateDisplayList(content.list, false);
    for (const resource of content.added) {
      if ("pixels" in resource) check(isId(resource.id) && fills(resource.pixels, resource), malformed);
      else validateGlyph(resource);
    }
  } else {
    const { area, pixels } = content;
    const isInside = isId(area.left) && isId(area.top) && area.right <= width && area.bottom <= height;
    check(isInside && fills(pixels, { width: widthOf(area), height: heightOf(area) }), malformed);
  }
}

/** Runs every part of an animation once, so that none can throw in the middle of a later frame. */
function rehearse(target: AnimatedTarget): void {
  for (const animation of target.animations) {
    check(animation.keyframes.length >= 2, "an animation has fewer than two keyframes");
    ease(animation.timing.easing, 0.5);
    for (const { easing } of animation.keyframes) ease(easing, 0.5);
    if (animation.property === "opacity") continue;
    for (const { value } of [...animation.keyframes, { value: target.base[animation.property] }]) {
      multiplyByList(newMatrix(), interpolateLists(value, value, 0), ANY_BOX);
    }
  }
  opacityAt(target, 0);
  transformAt(newMatrix(), target, ANY_BOX, 0);
}
