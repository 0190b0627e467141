import { GradientAlpha, GradientSpread, type Sampling } from "../../core-wasm/display-list/vocabulary";
import type { DisplayListWriter } from "../../core-wasm/host/generated/display-list-writer";
import { resolveColor } from "../css/values/color/color";
import { IDENTITY } from "../svg/geometry/affine";
import { indexSizeError, type MatrixInit, matrixOf, requireRadius } from "./arguments";
import type { Recording } from "./bitmap/recording";
import { BLACK, parseColor } from "./css-values";
import type { SourceImage } from "./image-sources";

/** A number is a colour. */
export type Paint = number | CanvasGradient | CanvasPattern;

const INTERPOLATION = [GradientSpread.Pad, GradientAlpha.Straight] as const;
const REPETITIONS = ["", "repeat", "repeat-x", "repeat-y", "no-repeat"];

/** https://html.spec.whatwg.org/multipage/canvas.html#canvasgradient */
export class CanvasGradient {
  readonly #stops: { readonly offset: number; readonly color: number }[] = [];

  /** Without `begin`, it has no extent and paints nothing. */
  private constructor(private readonly begin: ((list: DisplayListWriter) => void) | null) {}

  static linear(x0: number, y0: number, x1: number, y1: number): CanvasGradient {
    const isPoint = x0 === x1 && y0 === y1;
    return new CanvasGradient(isPoint ? null : (list) => list.setLinearGradient(x0, y0, x1, y1, ...INTERPOLATION));
  }

  static radial(x0: number, y0: number, r0: number, x1: number, y1: number, r1: number): CanvasGradient {
    requireRadius(Math.min(r0, r1));
    const isCircle = x0 === x1 && y0 === y1 && r0 === r1;
    return new CanvasGradient(
      isCircle ? null : (list) => list.setRadialGradient(x0, y0, r0, x1, y1, r1, ...INTERPOLATION),
    );
  }

  /** The angle is in radians from the x axis. */
  static conic(angle: number, x: number, y: number): CanvasGradient {
    return new CanvasGradient((list) =>
      list.setConicGradient(x, y, ((angle * 180) / Math.PI + 90) % 360, ...INTERPOLATION),
    );
  }

  addColorStop(offset: number, text: string): void {
    if (!(offset >= 0 && offset <= 1)) throw indexSizeError(`The offset ${offset} is not between 0 and 1`);
    const color = parseColor(text);
    if (color === null) throw new DOMException(`"${text}" is not a colour`, "SyntaxError");
    const index = this.#stops.findLastIndex((stop) => stop.offset <= offset) + 1;
    this.#stops.splice(index, 0, { offset, color: resolveColor(color, BLACK) });
  }

  select({ list }: Recording): void {
    if (!this.begin) {
      list.setColor(0);
      return;
    }
    this.begin(list);
    for (const { offset, color } of this.#stops) list.addStop(offset, color);
  }
}

/** https://html.spec.whatwg.org/multipage/canvas.html#canvaspattern */
export class CanvasPattern {
  #matrix = IDENTITY;

  constructor(
    readonly source: SourceImage,
    private readonly repetition: string,
  ) {
    if (!REPETITIONS.includes(repetition)) throw new DOMException(`"${repetition}" is not a repetition`, "SyntaxError");
  }

  setTransform(transform?: MatrixInit): void {
    this.#matrix = matrixOf(transform) ?? this.#matrix;
  }

  select(recording: Recording, sampling: Sampling): void {
    const { imageAt, width, height } = this.source;
    const repeats = (axis: string): boolean => ["", "repeat", `repeat-${axis}`].includes(this.repetition);
    const { list } = recording;
    list.setImagePattern(
      recording.use(imageAt(1)),
      [0, 0, 1, 1],
      [0, 0, width, height],
      0,
      0,
      repeats("x"),
      repeats("y"),
      sampling,
    );
    list.transformPaint(this.#matrix);
  }
}

export function selectPaint(paint: Paint, recording: Recording, sampling: Sampling): void {
  if (typeof paint === "number") recording.list.setColor(paint);
  else paint.select(recording, sampling);
}
