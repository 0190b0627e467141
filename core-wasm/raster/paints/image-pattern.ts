import { Affine } from "../geometry/affine";
import { isWhole } from "../geometry/box";
import { ceilInt, clamp, nearestInt, roundInt } from "../geometry/numbers";
import { Quad } from "../pixels/quad";
import { copySpan, fillSpan } from "../pixels/spans";
import { Surface } from "../pixels/surface";
import { take } from "../scratch";
import { Beyond, PatternAxis, RUN_PIXELS, Taps } from "./pattern-axis";
import { Shader } from "./shader";

const MOST_SAMPLES_ACROSS = 4;

/** An image under any transform, alone or repeated. */
@unmanaged
export class ImagePattern extends Shader {
  private source: Surface;
  private toSource: Affine;
  private across: PatternAxis;
  private down: PatternAxis;
  private isNearest: bool;
  /** A shrunk image takes several samples along each side of a pixel. */
  private samples: i32;

  /** `toSource` gives positions from the source's corner. */
  static of(source: Surface, toSource: Affine, across: PatternAxis, down: PatternAxis, isNearest: bool): ImagePattern {
    const pattern = take<ImagePattern>();
    pattern.source = source;
    pattern.toSource = toSource;
    pattern.across = across;
    pattern.down = down;
    pattern.isNearest = isNearest;
    pattern.samples = isNearest ? 1 : clamp(ceilInt(toSource.largestScale - 0.5), 1, MOST_SAMPLES_ACROSS);
    pattern.isOpaque = source.isOpaque && !across.hasGaps && !down.hasGaps;
    const copies = movesByWholePixels(toSource) && isWhole(across.period) && isWhole(down.period);
    pattern.shadeRow = copies && across.beyond !== Beyond.Edge ? shadeByCopying : shadeBySampling;
    return pattern;
  }

  copyRow(x: i32, y: i32, count: i32, row: usize): void {
    const source = this.source;
    const sourceY = this.down.phaseOf(y + roundInt(this.toSource.f));
    const repeats = this.across.beyond === Beyond.Repeat;
    const period = repeats ? nearestInt(this.across.period) : i32.MAX_VALUE;
    if (<u32>sourceY >= <u32>source.height) {
      fillSpan(row, count, 0);
      return;
    }
    let phase = this.across.phaseOf(x + roundInt(this.toSource.e));
    while (count > 0) {
      const shows = phase >= 0 && phase < source.width;
      const run = min(count, (phase < 0 ? 0 : shows ? source.width : period) - phase);
      if (shows) copySpan(row, source.at(source.left + phase, source.top + sourceY), run);
      else fillSpan(row, run, 0);
      phase = phase + run === period ? 0 : phase + run;
      row += run << 2;
      count -= run;
    }
  }

  sampleRow(x: i32, y: i32, count: i32, row: usize): void {
    const map = this.toSource;
    const samples = this.samples;
    for (; count > 0; count -= RUN_PIXELS, x += RUN_PIXELS, row += RUN_PIXELS << 2) {
      const run = min(count, RUN_PIXELS);
      for (let sample = 0; sample < samples * samples; sample++) {
        const offsetX = ((sample % samples) + 0.5) / samples;
        const sampleY = y + (<f64>(sample / samples) + 0.5) / samples;
        const columns = this.across.locate(map.mapX(offsetX, sampleY), map.a, x, run, 4, this.isNearest);
        const rows = this.down.locate(map.mapY(offsetX, sampleY), map.b, x, run, this.source.stride, this.isNearest);
        this.mixSamples(columns, rows, run, row, 256 / (sample + 1));
      }
    }
  }

  /** Bilinear samples, four to a vector. They take a share, out of 256, of the running mean in `row`. */
  private mixSamples(columns: Taps, rows: Taps, count: i32, row: usize, share: i32): void {
    const corner = this.source.at(this.source.left, this.source.top);
    do {
      const upper = Quad.mix(
        Taps.gather(corner, rows.near, columns.near),
        Taps.gather(corner, rows.near, columns.far),
        columns.factors,
      );
      const lower = Quad.mix(
        Taps.gather(corner, rows.far, columns.near),
        Taps.gather(corner, rows.far, columns.far),
        columns.factors,
      );
      let pixels = v128.and(Quad.mix(upper, lower, rows.factors), v128.and(columns.shows, rows.shows));
      if (share < 256) pixels = Quad.mix(v128.load(row), pixels, i16x8.splat(<i16>share));
      Quad.storeFirst(row, pixels, count);
      columns = columns.next;
      rows = rows.next;
      row += 16;
      count -= 4;
    } while (count > 0);
  }
}

/** Whether each target pixel is one source pixel, across the widest screens. */
export function movesByWholePixels(toSource: Affine): bool {
  const distortion = abs(toSource.a - 1) + abs(toSource.b) + abs(toSource.c) + abs(toSource.d - 1);
  return distortion < 1e-6 && isWhole(toSource.e) && isWhole(toSource.f);
}

function shadeByCopying(shader: Shader, x: i32, y: i32, count: i32, row: usize): usize {
  changetype<ImagePattern>(shader).copyRow(x, y, count, row);
  return row;
}

function shadeBySampling(shader: Shader, x: i32, y: i32, count: i32, row: usize): usize {
  changetype<ImagePattern>(shader).sampleRow(x, y, count, row);
  return row;
}
