import { mat4, vec4 } from "gl-matrix";
import { DOMException } from "../bindings/dom-exception";
import { defineGlobal, platform } from "../bindings/host";
import { expose } from "../bindings/interfaces";
import { numberFields, VALUES } from "./number-fields";
import { identity, matrixOf2d, parseTransform, RADIANS_PER_DEGREE, transformFunction } from "./transform-functions";

export type MatrixInit = Readonly<Partial<Record<string, number | boolean>>>;
type PointInit = Partial<Record<"x" | "y" | "z" | "w", number>>;

/** Where the values of a 2D matrix lie among the sixteen, which are in column order. */
const PLACES_2D = { a: 0, b: 1, c: 4, d: 5, e: 12, f: 13 };
const PLACES = Object.fromEntries(
  Array.from({ length: 16 }, (_, index) => [`m${(index >> 2) + 1}${(index & 3) + 1}`, index]),
);

function valuesOf(init: MatrixInit | DOMMatrixReadOnly = {}): number[] {
  const values = identity();
  for (const [name, index] of Object.entries({ ...PLACES_2D, ...PLACES }))
    values[index] = Number(Reflect.get(init, name) ?? values[index]);
  return values;
}

/** https://drafts.fxtf.org/geometry/#DOMPoint */
class DOMPointReadOnly {
  readonly [VALUES]: number[];

  constructor(x = 0, y = 0, z = 0, w = 1) {
    this[VALUES] = [+x, +y, +z, +w];
  }

  static fromPoint({ x, y, z, w }: PointInit = {}): DOMPoint {
    return new DOMPoint(x, y, z, w);
  }

  matrixTransform(matrix?: MatrixInit | DOMMatrixReadOnly): DOMPoint {
    return new DOMPoint(...vec4.transformMat4([0, 0, 0, 0], this[VALUES] as never, valuesOf(matrix) as never));
  }
  toJSON(): object {
    const [x, y, z, w] = this[VALUES];
    return { x, y, z, w };
  }
}

export class DOMPoint extends DOMPointReadOnly {}

/** https://drafts.fxtf.org/geometry/#DOMMatrix */
export class DOMMatrixReadOnly {
  [VALUES]: number[];

  constructor(init: string | Iterable<number> = "") {
    const values = typeof init === "string" ? parseTransform(init) : Array.from(init, Number);
    if (!values) throw new DOMException(`"${init}" is not a transform with absolute lengths`, "SyntaxError");
    if (values.length !== 6 && values.length !== 16) throw new TypeError("A matrix has 6 or 16 numbers");
    this[VALUES] = values.length === 6 ? matrixOf2d(values) : values;
  }

  static fromMatrix(init?: MatrixInit): DOMMatrix {
    return new DOMMatrix(valuesOf(init));
  }
  static fromFloat32Array(values: Iterable<number>): DOMMatrix {
    return new DOMMatrix(values);
  }
  static fromFloat64Array(values: Iterable<number>): DOMMatrix {
    return new DOMMatrix(values);
  }

  get is2D(): boolean {
    return matrixOf2d(values2dOf(this)).every((value, index) => Object.is(value + 0, this[VALUES][index] + 0));
  }
  get isIdentity(): boolean {
    return identity().every((value, index) => value === this[VALUES][index]);
  }

  multiply(other?: MatrixInit): DOMMatrix {
    return new DOMMatrix(this[VALUES]).multiplySelf(other);
  }
  translate(x?: number, y?: number, z?: number): DOMMatrix {
    return new DOMMatrix(this[VALUES]).translateSelf(x, y, z);
  }
  scale(...factorsAndOrigin: number[]): DOMMatrix {
    return new DOMMatrix(this[VALUES]).scaleSelf(...factorsAndOrigin);
  }
  scaleNonUniform(x = 1, y = 1): DOMMatrix {
    return this.scale(x, y);
  }
  rotate(x?: number, y?: number, z?: number): DOMMatrix {
    return new DOMMatrix(this[VALUES]).rotateSelf(x, y, z);
  }
  rotateFromVector(x = 0, y = 0): DOMMatrix {
    return this.rotate(Math.atan2(y, x) / RADIANS_PER_DEGREE);
  }
  rotateAxisAngle(x?: number, y?: number, z?: number, angle?: number): DOMMatrix {
    return new DOMMatrix(this[VALUES]).rotateAxisAngleSelf(x, y, z, angle);
  }
  skewX(angle?: number): DOMMatrix {
    return new DOMMatrix(this[VALUES]).skewXSelf(angle);
  }
  skewY(angle?: number): DOMMatrix {
    return new DOMMatrix(this[VALUES]).skewYSelf(angle);
  }
  flipX(): DOMMatrix {
    return this.scale(-1, 1);
  }
  flipY(): DOMMatrix {
    return this.scale(1, -1);
  }
  inverse(): DOMMatrix {
    return new DOMMatrix(this[VALUES]).invertSelf();
  }
  transformPoint(point?: PointInit): DOMPoint {
    return DOMPoint.fromPoint(point).matrixTransform(this);
  }

  toFloat32Array(): Float32Array {
    return new platform.Float32Array(this[VALUES]);
  }
  toFloat64Array(): Float64Array {
    return new platform.Float64Array(this[VALUES]);
  }
  toString(): string {
    return this.is2D ? `matrix(${values2dOf(this).join(", ")})` : `matrix3d(${this[VALUES].join(", ")})`;
  }
  toJSON(): object {
    const fields = Object.entries({ ...PLACES_2D, ...PLACES }).map(([name, index]) => [name, this[VALUES][index]]);
    return { ...Object.fromEntries(fields), is2D: this.is2D, isIdentity: this.isIdentity };
  }
}

export class DOMMatrix extends DOMMatrixReadOnly {
  multiplySelf(other?: MatrixInit): this {
    return this.#set(this[VALUES], valuesOf(other));
  }
  preMultiplySelf(other?: MatrixInit): this {
    return this.#set(valuesOf(other), this[VALUES]);
  }
  translateSelf(x = 0, y = 0, z = 0): this {
    return this.#apply("translate3d", x, y, z);
  }
  scaleSelf(x = 1, y = x, z = 1, originX = 0, originY = 0, originZ = 0): this {
    return this.translateSelf(originX, originY, originZ)
      .#apply("scale3d", x, y, z)
      .translateSelf(-originX, -originY, -originZ);
  }
  rotateSelf(x = 0, y?: number, z?: number): this {
    if (y === undefined && z === undefined) return this.#apply("rotate", x);
    return this.#apply("rotate", z ?? 0)
      .#apply("rotatey", y ?? 0)
      .#apply("rotatex", x);
  }
  rotateAxisAngleSelf(x = 0, y = 0, z = 0, angle = 0): this {
    return this.#apply("rotate3d", x, y, z, angle);
  }
  skewXSelf(angle = 0): this {
    return this.#apply("skewx", angle);
  }
  skewYSelf(angle = 0): this {
    return this.#apply("skewy", angle);
  }
  invertSelf(): this {
    if (!mat4.invert(this[VALUES] as never, this[VALUES] as never)) this[VALUES].fill(Number.NaN);
    return this;
  }
  setMatrixValue(text: string): this {
    return this.#set(identity(), new DOMMatrix(text)[VALUES]);
  }

  #apply(name: string, ...args: number[]): this {
    return this.#set(this[VALUES], transformFunction(name, args) ?? identity());
  }

  #set(first: number[], second: number[]): this {
    this[VALUES] = mat4.multiply(identity() as never, first as never, second as never) as number[];
    return this;
  }
}

export function values2dOf(matrix: DOMMatrixReadOnly): number[] {
  return Object.values(PLACES_2D).map((index) => matrix[VALUES][index]);
}

numberFields(DOMPointReadOnly, DOMPoint, { x: 0, y: 1, z: 2, w: 3 });
numberFields(DOMMatrixReadOnly, DOMMatrix, { ...PLACES_2D, ...PLACES });
expose({ DOMPointReadOnly, DOMPoint, DOMMatrixReadOnly, DOMMatrix });
for (const [name, type] of Object.entries({ SVGPoint: DOMPoint, SVGMatrix: DOMMatrix, WebKitCSSMatrix: DOMMatrix }))
  defineGlobal(name, type);
