import { FillRule } from "../../../core-wasm/display-list/vocabulary";
import { contains, heightOf, intersection, type Rect, rect, translated, widthOf } from "../../../layers/geometry/rect";
import type { Element } from "../../dom/element";
import { inverse, mapRect } from "../../svg/geometry/affine";
import type { FontDescription } from "../../text/font-description";
import { indexSizeError, isFiniteSum } from "../arguments";
import { fitsInMemory, SIZE_LIMIT } from "../bitmap/canvas-bitmap";
import { wordsOf } from "../bitmap/pixel-blocks";
import { parseLength } from "../css-values";
import { invalidStateError } from "../image-sources";
import { CanvasGradient, CanvasPattern, type Paint } from "../paints";
import { Path2D } from "../paths/path-2d";
import { PathBuilder } from "../paths/path-builder";
import { anchorFraction, baselineHeights, textMetrics } from "../text/text-metrics";
import type { ShapedLine } from "../text/text-shaper";
import { CanvasState } from "./canvas-state";
import { clearFigure, drawFigure, hasShadow } from "./drawing-model";
import * as figures from "./figures";

export interface ImageData {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;
}

type Rule = "nonzero" | "evenodd";
/** Arguments that may follow a path. Without one, the context's own is meant. */
type AfterPath<Rest extends unknown[]> = Rest | [Path2D, ...Rest];

const unkernedFonts = new WeakMap<FontDescription, FontDescription>();

/** https://html.spec.whatwg.org/multipage/canvas.html#canvasrenderingcontext2d */
export class CanvasRenderingContext2D extends CanvasState {
  get canvas(): Element {
    return this.owner.element;
  }

  getContextAttributes(): Record<string, boolean | string> {
    const { alpha = true, willReadFrequently = false } = this.owner.settings;
    return { alpha, willReadFrequently, colorSpace: "srgb", desynchronized: false };
  }

  isContextLost(): boolean {
    return !fitsInMemory(this.owner.bitmap.width, this.owner.bitmap.height);
  }

  createLinearGradient(...line: Parameters<typeof CanvasGradient.linear>): CanvasGradient {
    return CanvasGradient.linear(...line);
  }

  createRadialGradient(...circles: Parameters<typeof CanvasGradient.radial>): CanvasGradient {
    return CanvasGradient.radial(...circles);
  }

  createConicGradient(angle: number, x: number, y: number): CanvasGradient {
    return CanvasGradient.conic(angle, x, y);
  }

  createPattern(element: Element, repetition: string | null): CanvasPattern | null {
    const source = this.owner.host.sourceOf(element);
    return source && new CanvasPattern(source, repetition ?? "");
  }

  clearRect(x: number, y: number, width: number, height: number): void {
    if (!isFiniteSum(x + y + width + height)) return;
    const area = spanning(x, y, width, height);
    if (this.#coversCanvas(area)) this.owner.change().clear();
    else clearFigure(figures.filledRect(area), this.state, this.owner.change());
  }

  fillRect(x: number, y: number, width: number, height: number): void {
    if (!isFiniteSum(x + y + width + height)) return;
    const area = spanning(x, y, width, height);
    if (this.#fillsOpaquely && this.#coversCanvas(area)) this.owner.change().clear();
    this.#paint(figures.filledRect(area), this.state.fill);
  }

  strokeRect(x: number, y: number, width: number, height: number): void {
    if (width === 0 && height === 0) return;
    const path = new Path2D();
    path.rect(x, y, width, height);
    this.stroke(path);
  }

  fill(...args: AfterPath<[rule?: Rule]>): void {
    const [path, rule] = this.#withPath(args);
    if (!path.isEmpty) this.#paint(figures.filledPath(path, fillRuleOf(rule)), this.state.fill);
  }

  stroke(...args: AfterPath<[]>): void {
    const [path] = this.#withPath(args);
    if (!path.isEmpty) this.#paint(figures.strokedPath(path, this.state), this.state.stroke);
  }

  clip(...args: AfterPath<[rule?: Rule]>): void {
    const [path, rule] = this.#withPath(args);
    const { clips, matrix } = this.state;
    const placed = new PathBuilder().append(path.floats, matrix);
    const bounds = intersection(placed.bounds, clips.at(-1)?.bounds ?? this.owner.bitmap.area);
    this.state.clips = [...clips, { path: placed.floats, rule: fillRuleOf(rule), bounds }];
  }

  isPointInPath(...args: AfterPath<[x: number, y: number, rule?: Rule]>): boolean {
    const [path, x, y, rule] = this.#withPath(args);
    return this.owner.host.hits(figures.filledPath(path, fillRuleOf(rule)), this.state.matrix, x, y);
  }

  isPointInStroke(...args: AfterPath<[x: number, y: number]>): boolean {
    const [path, x, y] = this.#withPath(args);
    return this.owner.host.hits(figures.strokedPath(path, this.state), this.state.matrix, x, y);
  }

  fillText(text: string, x: number, y: number, maxWidth?: number): void {
    const figure = this.#text(text, x, y, maxWidth, "fillGlyphs");
    if (figure) this.#paint(figure, this.state.fill);
  }

  strokeText(text: string, x: number, y: number, maxWidth?: number): void {
    const figure = this.#text(text, x, y, maxWidth, "strokeGlyphs");
    if (figure) this.#paint(figures.withPen(figure, this.state), this.state.stroke);
  }

  measureText(text: string): Record<string, number> {
    return textMetrics(this.#shape(text), this.#anchor, this.state.textBaseline);
  }

  /** The numbers are a place, a destination rectangle, or a source rectangle and a destination one. */
  drawImage(element: Element, ...numbers: number[]): void {
    if (![2, 4, 8].includes(numbers.length)) throw new TypeError("drawImage takes 3, 5 or 9 arguments");
    const source = numbers.every(Number.isFinite) ? this.owner.host.sourceOf(element) : null;
    if (!source) return;
    const [sourceX, sourceY, width, height] = numbers.length === 8 ? numbers : [0, 0, source.width, source.height];
    const [x, y, shownWidth = width, shownHeight = height] = numbers.slice(-4);
    const figure = figures.image(
      source,
      spanning(sourceX, sourceY, width, height),
      spanning(x, y, shownWidth, shownHeight),
      this.state,
    );
    this.owner.admit(source);
    if (figure) this.#draw(figure);
  }

  createImageData(...size: [width: number, height: number] | [like: ImageData]): ImageData {
    const area = size.length === 1 ? pixelArea(0, 0, size[0].width, size[0].height) : pixelArea(0, 0, ...size);
    const [width, height] = [widthOf(area), heightOf(area)];
    return { width, height, data: new Uint8ClampedArray(width * height * 4) };
  }

  getImageData(x: number, y: number, width: number, height: number): ImageData {
    const area = pixelArea(x, y, width, height);
    return { width: widthOf(area), height: heightOf(area), data: new Uint8ClampedArray(this.owner.read(area).buffer) };
  }

  putImageData(
    image: ImageData,
    x: number,
    y: number,
    ...dirty: [] | [x: number, y: number, width: number, height: number]
  ): void {
    if (image.data.length !== image.width * image.height * 4) throw invalidStateError("The image data is detached");
    const whole = rect(0, 0, image.width, image.height);
    const place = (area: Rect): Rect => translated(area, x | 0, y | 0);
    const area = dirty.length === 4 ? spanning(dirty[0] | 0, dirty[1] | 0, dirty[2] | 0, dirty[3] | 0) : whole;
    this.owner.change().write({ area: place(whole), pixels: wordsOf(image.data) }, place(area));
  }

  get #fillsOpaquely(): boolean {
    const { fill, globalAlpha, globalCompositeOperation, filters } = this.state;
    const hasEffects = globalCompositeOperation !== "source-over" || filters.length > 0 || hasShadow(this.state);
    return typeof fill === "number" && fill >>> 24 === 255 && globalAlpha === 1 && !hasEffects;
  }

  get #isRightToLeft(): boolean {
    const { direction } = this.state;
    return (direction === "inherit" ? this.canvas.style?.get("direction") : direction) === "rtl";
  }

  get #anchor(): number {
    return anchorFraction(this.state.textAlign, this.#isRightToLeft);
  }

  #coversCanvas(area: Rect): boolean {
    const { matrix, clips } = this.state;
    return (
      clips.length === 0 &&
      matrix[1] === 0 &&
      matrix[2] === 0 &&
      contains(mapRect(matrix, area), this.owner.bitmap.area)
    );
  }

  #withPath<Rest extends unknown[]>(args: AfterPath<Rest>): [PathBuilder, ...Rest] {
    const [first, ...rest] = args;
    return (first instanceof Path2D ? [first.builder, ...rest] : [this.currentPath(), ...args]) as [
      PathBuilder,
      ...Rest,
    ];
  }

  #paint(figure: figures.Figure, paint: Paint): void {
    this.#draw(figures.painted(figure, paint, this.state));
  }

  #draw(figure: figures.Figure): void {
    if (inverse(this.state.matrix)) drawFigure(figure, this.state, this.owner.change());
  }

  #shape(text: string): ShapedLine {
    const { font, fontKerning, letterSpacing, wordSpacing } = this.state;
    return this.owner.host.text.shape(text, {
      font: fontKerning === "none" ? withoutKerning(font) : font,
      isRightToLeft: this.#isRightToLeft,
      letterSpacing: parseLength(letterSpacing, font.size) ?? 0,
      wordSpacing: parseLength(wordSpacing, font.size) ?? 0,
    });
  }

  #text(
    text: string,
    x: number,
    y: number,
    maxWidth = Infinity,
    operation: "fillGlyphs" | "strokeGlyphs",
  ): figures.Figure | null {
    if (!isFiniteSum(x + y) || !(maxWidth > 0)) return null;
    const line = this.#shape(text);
    const squeeze = line.width > maxWidth ? maxWidth / line.width : 1;
    const baseline = y + baselineHeights(line)[this.state.textBaseline];
    return figures.text(line, x - this.#anchor * line.width * squeeze, baseline, squeeze, operation);
  }
}

function fillRuleOf(rule: Rule | undefined): FillRule {
  return rule === "evenodd" ? FillRule.EvenOdd : FillRule.NonZero;
}

/** Either size may be negative. */
function spanning(x: number, y: number, width: number, height: number): Rect {
  return rect(x + Math.min(width, 0), y + Math.min(height, 0), x + Math.max(width, 0), y + Math.max(height, 0));
}

function pixelArea(x: number, y: number, width: number, height: number): Rect {
  const area = spanning(x | 0, y | 0, width | 0, height | 0);
  if (widthOf(area) === 0 || heightOf(area) === 0) throw indexSizeError("The width or the height is 0");
  if (!fitsInMemory(widthOf(area), heightOf(area))) throw new RangeError(`${width}×${height} is past ${SIZE_LIMIT}`);
  return area;
}

function withoutKerning(font: FontDescription): FontDescription {
  const unkerned = unkernedFonts.get(font) ?? { ...font, kerning: false };
  unkernedFonts.set(font, unkerned);
  return unkerned;
}
