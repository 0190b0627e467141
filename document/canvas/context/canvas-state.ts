import { FONT_STRETCHES } from "../../css/properties/syntaxes/font";
import { resolveColor } from "../../css/values/color/color";
import { IDENTITY, inverse, type Matrix, product, rotation, scaling, translation } from "../../svg/geometry/affine";
import { isFiniteSum, type MatrixInit, matrixOf } from "../arguments";
import type { Canvas } from "../canvas";
import { BLACK, parseColor, parseFilters, parseFont, parseLength, serializeColor, serializeFont } from "../css-values";
import { CanvasGradient, CanvasPattern, type Paint } from "../paints";
import { CanvasPath } from "../paths/canvas-path";
import { PathBuilder } from "../paths/path-builder";
import { DEFAULT_FONT, type DrawingState, INITIAL_STATE, PLAIN_ATTRIBUTES } from "./drawing-state";

type Style = string | CanvasGradient | CanvasPattern;

const CAPS = ["small-caps", "all-small-caps", "petite-caps", "all-petite-caps", "unicase", "titling-caps"];
/** A script that saves in each frame and never restores would otherwise grow for ever. */
const DEEPEST_STACK = 16384;

/** The half of a 2D context that draws nothing: its attributes, its transform and its current path. */
export abstract class CanvasState extends CanvasPath {
  protected state: DrawingState = { ...INITIAL_STATE };
  #saved: DrawingState[] = [];
  #path = new PathBuilder();
  /** The transform under which `#path` was last added to or drawn. */
  #pathMatrix = IDENTITY;

  static {
    for (const [name, accepts] of Object.entries(PLAIN_ATTRIBUTES) as [
      keyof DrawingState,
      (value: unknown) => boolean,
    ][]) {
      Object.defineProperty(CanvasState.prototype, name, {
        get(this: CanvasState): unknown {
          return this.state[name];
        },
        set(this: CanvasState, value: never): void {
          if (accepts(value)) this.state[name] = value;
        },
      });
    }
  }

  constructor(protected readonly owner: Canvas) {
    super();
  }

  save(): void {
    if (this.#saved.push({ ...this.state }) > DEEPEST_STACK) this.#saved.splice(0, DEEPEST_STACK / 2);
  }

  restore(): void {
    this.state = this.#saved.pop() ?? this.state;
  }

  /** https://html.spec.whatwg.org/multipage/canvas.html#reset-the-rendering-context-to-its-default-state */
  reset(): void {
    this.state = { ...INITIAL_STATE };
    this.#saved = [];
    this.beginPath();
    this.owner.reset();
  }

  beginPath(): void {
    this.#path = new PathBuilder();
  }

  scale(x: number, y: number): void {
    this.#multiply(scaling(x, y));
  }

  rotate(radians: number): void {
    this.#multiply(rotation(radians));
  }

  translate(x: number, y: number): void {
    this.#multiply(translation(x, y));
  }

  transform(...matrix: Matrix): void {
    this.#multiply(matrix);
  }

  setTransform(...values: Matrix | [MatrixInit?]): void {
    const matrix = values.length === 6 ? values : matrixOf(values[0]);
    if (matrix?.every(Number.isFinite)) this.state.matrix = matrix;
  }

  resetTransform(): void {
    this.state.matrix = IDENTITY;
  }

  getTransform(): Record<"a" | "b" | "c" | "d" | "e" | "f", number> {
    const [a, b, c, d, e, f] = this.state.matrix;
    return { a, b, c, d, e, f };
  }

  get fillStyle(): Style {
    return styleOf(this.state.fill);
  }

  set fillStyle(style: Style) {
    this.state.fill = this.#paintOf(style) ?? this.state.fill;
  }

  get strokeStyle(): Style {
    return styleOf(this.state.stroke);
  }

  set strokeStyle(style: Style) {
    this.state.stroke = this.#paintOf(style) ?? this.state.stroke;
  }

  get shadowColor(): string {
    return serializeColor(this.state.shadowColor);
  }

  set shadowColor(text: string) {
    this.state.shadowColor = this.#colorOf(text) ?? this.state.shadowColor;
  }

  get filter(): string {
    return this.state.filter;
  }

  set filter(filter: string) {
    const filters = parseFilters(filter, this.state.font.size);
    if (filters) Object.assign(this.state, { filter, filters });
  }

  setLineDash(segments: Iterable<number>): void {
    const dashes = [...segments];
    if (dashes.every((dash) => dash >= 0 && dash < Infinity))
      this.state.dashes = dashes.length % 2 ? [...dashes, ...dashes] : dashes;
  }

  getLineDash(): number[] {
    return [...this.state.dashes];
  }

  get font(): string {
    return serializeFont(this.state.font);
  }

  set font(text: string) {
    this.state.font =
      parseFont(text, this.owner.element.style?.get("font-size") ?? DEFAULT_FONT.size) ?? this.state.font;
  }

  get fontStretch(): string {
    return Object.keys(FONT_STRETCHES).find((name) => FONT_STRETCHES[name] === this.state.font.stretch) ?? "normal";
  }

  set fontStretch(name: string) {
    if (Object.hasOwn(FONT_STRETCHES, name)) this.state.font = { ...this.state.font, stretch: FONT_STRETCHES[name] };
  }

  get fontVariantCaps(): string {
    return this.state.font.variants[0] ?? "normal";
  }

  set fontVariantCaps(name: string) {
    const variants = CAPS.filter((caps) => caps === name);
    if (variants.length > 0 || name === "normal") this.state.font = { ...this.state.font, variants };
  }

  get letterSpacing(): string {
    return this.state.letterSpacing;
  }

  set letterSpacing(text: string) {
    if (parseLength(text, this.state.font.size) !== null) this.state.letterSpacing = text;
  }

  get wordSpacing(): string {
    return this.state.wordSpacing;
  }

  set wordSpacing(text: string) {
    if (parseLength(text, this.state.font.size) !== null) this.state.wordSpacing = text;
  }

  /** Points stay where they are on the canvas when the transform changes. One that flattens the plane takes none. */
  protected currentPath(): PathBuilder {
    const { matrix } = this.state;
    if (matrix === this.#pathMatrix) return this.#path;
    const toUser = inverse(matrix);
    if (!toUser) return new PathBuilder();
    if (!this.#path.isEmpty)
      this.#path = new PathBuilder().append(this.#path.floats, product(toUser, this.#pathMatrix));
    this.#pathMatrix = matrix;
    return this.#path;
  }

  #multiply(matrix: Matrix): void {
    if (isFiniteSum(matrix.reduce((a, b) => a + b))) this.state.matrix = product(this.state.matrix, matrix);
  }

  #paintOf(style: Style): Paint | null {
    if (style instanceof CanvasPattern) this.owner.admit(style.source);
    return style instanceof CanvasPattern || style instanceof CanvasGradient ? style : this.#colorOf(String(style));
  }

  #colorOf(text: string): number | null {
    const color = parseColor(text);
    if (color === null || typeof color === "number") return color;
    return resolveColor(color, resolveColor(this.owner.element.style?.get("color") ?? BLACK, BLACK));
  }
}

function styleOf(paint: Paint): Style {
  return typeof paint === "number" ? serializeColor(paint) : paint;
}
