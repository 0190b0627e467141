// Images, and box shadows, which become images when they are turned.

import { RoundedRectField } from "../../display-list/fields";
import { DrawImage } from "../../display-list/generated/operations";
import { Sampling } from "../../display-list/vocabulary";
import { Affine } from "../geometry/affine";
import { Box } from "../geometry/box";
import { clamp } from "../geometry/numbers";
import { imageShader, sourceBox } from "../paints/images";
import { Surface } from "../pixels/surface";
import { findImage } from "../resources";
import { BLUR_REACH } from "../shapes/blurred-box";
import { fillBoxShadow } from "../shapes/box-shadows";
import { RoundedBox } from "../shapes/rounded-box";
import { Shape } from "../shapes/shape";
import { DrawState } from "./draw-state";

const LARGEST_SHADOW_SIGMA: f64 = 1e5;

export function drawImage(operation: DrawImage, state: DrawState): void {
  const image = findImage(operation.image);
  if (image === null) return;
  const source = sourceBox(image, operation.source);
  const destination = Box.from(operation.destination);
  if (source.isEmpty || destination.isEmpty) return;
  const pixels = image.cropped(source.enclosingPixels());
  fillWithImage(state, destination, pixels, Affine.stretching(destination, source), operation.sampling);
}

function fillWithImage(state: DrawState, area: Box, image: Surface, userToImage: Affine, sampling: Sampling): void {
  const shape = Shape.rect(area, state.transform, state.isAliased);
  const blitter = state.blitterWithin(shape.bounds);
  const toUser = state.transform.inverse();
  if (blitter === null || toUser === null) return;
  blitter.shader = imageShader(image, userToImage.times(toUser), sampling, blitter);
  if (blitter.shader !== null) shape.cover(blitter);
}

export function drawBoxShadow(
  state: DrawState,
  box: RoundedRectField,
  shadow: RoundedRectField,
  sigma: f32,
  color: u32,
  isInset: bool,
): void {
  const transform = state.transform;
  const blur = clamp<f64>(sigma, 0, LARGEST_SHADOW_SIGMA);
  const extent = isInset ? Box.from(box) : Box.from(shadow).inflated(BLUR_REACH * blur);
  if (transform.isUpright) {
    const pixelBlur = clamp(blur * sqrt(abs(transform.a * transform.d)), 0.0, LARGEST_SHADOW_SIGMA);
    const blitter = state.coloredBlitterWithin(transform.mapBox(extent).enclosingPixels(), color);
    if (blitter === null) return;
    fillBoxShadow(RoundedBox.mapped(box, transform), RoundedBox.mapped(shadow, transform), pixelBlur, isInset, blitter);
    return;
  }

  const toUser = transform.inverse();
  if (toUser === null || state.clip.isEmpty) return;
  const upright = Affine.scaling(transform.largestScale, transform.largestScale);
  // The border of clear pixels gives the turned image its smooth edges.
  const inked = upright.mapBox(extent).inflated(2);
  const needed = upright.times(toUser).mapBox(Box.around(state.clip)).inflated(2);
  const image = Surface.blank(inked.enclosingPixels().intersection(needed.enclosingPixels()));
  const fromUpright = upright.inverse();
  if (image === null || fromUpright === null) return;
  drawBoxShadow(DrawState.initial(image, upright), box, shadow, sigma, color, isInset);
  fillWithImage(state, fromUpright.mapBox(inked), image, upright, Sampling.Smooth);
}
