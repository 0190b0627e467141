// Blending in sRGB makes light text look thinner than dark text. As in Chromium, glyph masks make up for it: their
// coverage is bent by how light the text is, on the guess that its background is the opposite.

import { toAlpha } from "../geometry/numbers";
import { takeSmall } from "../scratch";

const TONES = 8;
const GAMMA: f64 = 1.2;
const CONTRAST: f64 = 0.2;

/** For a paint that is no single colour. */
export const MIDDLE_TONE = 3;

let tables: usize = 0;

export function setUpTextContrast(): void {
  tables = takeSmall(TONES << 8);
}

/** How light a straight colour is. */
export function toneOf(color: u32): i32 {
  return ((color & 0xff) * 54 + ((color >> 8) & 0xff) * 183 + ((color >> 16) & 0xff) * 19) >> 13;
}

/** 256 bytes: the coverage to use for each exact one. */
export function contrastTable(tone: i32): usize {
  const table = tables + (tone << 8);
  if (load<u8>(table, 255) === 0) {
    for (let i = 0; i < 256; i++) store<u8>(table + i, toAlpha(bentCoverage(i / 255.0, <f64>tone / (TONES - 1))));
  }
  return table;
}

function bentCoverage(coverage: f64, text: f64): f64 {
  const background = 1 - text;
  const linearBackground = Math.pow(background, GAMMA);
  const boosted = coverage + (1 - coverage) * coverage * CONTRAST * linearBackground;
  const blended = Math.pow(Math.pow(text, GAMMA) * boosted + linearBackground * (1 - boosted), 1 / GAMMA);
  return (blended - background) / (text - background);
}
