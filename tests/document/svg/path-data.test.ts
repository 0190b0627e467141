import fc from "fast-check";
import { expect, test } from "vitest";
import { bezierAt } from "../../../document/svg/geometry/path";
import { PathMeasure, verticesOf } from "../../../document/svg/geometry/path-measure";
import { parsePathData } from "../../../document/svg/syntax/path-data";
import { parseTransformList } from "../../../document/svg/syntax/transform-list";
import { validatePath } from "../../../layers/generated/display-list-validator";
import { fuzzing } from "../../support/fuzzing";

const close = (values: number[]) => values.map((value) => expect.closeTo(value, 2));

test.each([
  ["relative commands start from the current point", "m1 2 l3 4 h5 v6", "M1 2 L4 6 L9 6 L9 12"],
  ["further pairs after a move are lines", "m1 1 2 2 3 3", "M1 1 L3 3 L6 6"],
  ["numbers need no separators", "M1-2.5.5.25e1-1e-1 1", "M1 -2.5 L0.5 2.5 L-0.1 1"],
  ["a smooth curve mirrors the last control point", "M0 0C1 1 2 1 3 0s2-1 3 0", "M0 0C1 1 2 1 3 0C4-1 5-1 6 0"],
  ["it mirrors only a curve of its own degree", "M0 0Q1 1 2 0S3 1 4 0T6 0", "M0 0Q1 1 2 0C2 0 3 1 4 0Q4 0 6 0"],
  ["a subpath goes on from where the closed one began", "M5 5h2v2zl1 1", "M5 5L7 5L7 7ZM5 5L6 6"],
  ["an arc's flags need no separators", "M0 0a5 5 0 0110 0", "M0 0 A 5 5 0 0 1 10 0"],
  ["an arc with no radius is a line", "M0 0A0 5 0 0 1 10 0", "M0 0L10 0"],
  ["an error ends the path", "M0 0L1 1L2 x L3 3", "M0 0L1 1"],
  ["so does a number too large for a float", "M0 0L1 1L1e39 0", "M0 0L1 1"],
])("%s", (_, written, plain) => {
  expect(parsePathData(written).isEmpty).toBe(false);
  expect(parsePathData(written).floats).toEqual(parsePathData(plain).floats);
});

test("a path must start with a move", () => {
  expect(parsePathData("L1 1").isEmpty).toBe(true);
});

test.each([
  ["M0 0A10 10 0 0 1 10 10", [0, 0, 10, 10]],
  ["M0 0A10 10 0 1 1 10 10", [0, -10, 20, 10]],
  ["M0 0A10 10 0 1 0 10 10", [-10, 0, 10, 20]],
  ["M0 0A1 1 0 0 1 20 0", [0, -10, 20, 0]],
  ["M0 0A20 10 90 0 0 20 0", [0, 0, 20, 20]],
  ["M0 0C0 40 10 40 10 0", [0, 0, 10, 30]],
  ["M0 0Q-20 5 0 10", [-10, 0, 0, 10]],
])("the bounds of %s are tight", (data, edges) => {
  expect(Object.values(parsePathData(data).bounds)).toEqual(close(edges));
});

test("a length follows curves and the closing line, and skips moves", () => {
  expect(new PathMeasure(parsePathData("M0 0A10 10 0 0 1 20 0zM50 50h5")).length).toBeCloseTo(10 * Math.PI + 25, 1);
});

test("a vertex faces midway between its sides, and an arc has none inside it", () => {
  const poses = (data: string) => verticesOf(parsePathData(data)).map(({ x, y, angle }) => [x, y, angle / Math.PI]);
  expect(poses("M0 0h10v10")).toEqual([close([0, 0, 0]), close([10, 0, 0.25]), close([10, 10, 0.5])]);
  expect(poses("M0 0A5 5 0 0 1 10 0")).toEqual([close([0, 0, -0.5]), close([10, 0, 0.5])]);
});

test.each([
  ["translate(10) , scale(2 3)", [2, 0, 0, 3, 10, 0]],
  ["rotate(90,5,5)", [0, 1, -1, 0, 10, 0]],
  ["matrix(1 2 3 4 5 6)skewX(45)", [1, 2, 4, 6, 5, 6]],
  ["scale(2) rotate(1 2)", [1, 0, 0, 1, 0, 0]],
])("the transform %s", (text, matrix) => {
  expect(parseTransformList(text)).toEqual(close(matrix));
});

test("any text gives a path that the compositor accepts", () => {
  const token = fc.oneof(
    fc.constantFrom(..."MmZzLlHhVvCcSsQqTtAa,.-+e01\0", " ", "1e38", "-1e-45", "1e999"),
    fc.double().map((value) => `${value} `),
    fc.integer({ min: -9, max: 9 }).map((value) => `${value} `.repeat(7)),
  );
  let longest = 0;
  const property = fc.property(fc.array(token, { size: "large" }), (tokens) => {
    const path = parsePathData(`M0 0${tokens.join("")}`);
    validatePath(Float32Array.from(path.floats));
    expect([...path.floats, ...Object.values(path.bounds)].every(Number.isFinite)).toBe(true);
    longest = Math.max(longest, verticesOf(path).length);
  });
  fc.assert(property, fuzzing(500));
  expect(longest).toBeGreaterThan(10);
});

test("any path's bounds hold all of it", () => {
  const number = fc.integer({ min: -50, max: 50 });
  const command = fc.oneof(
    fc.tuple(fc.constantFrom("l", "Q", "t", "c", "S"), fc.array(number, { minLength: 12, maxLength: 12 })),
    fc.tuple(fc.constant("a"), fc.tuple(number, number, number, fc.nat(1), fc.nat(1), number, number)),
  );
  const property = fc.property(
    fc.array(command, { maxLength: 3 }),
    fc.double({ min: 0, max: 1, noNaN: true }),
    (commands, t) => {
      const path = parsePathData(`M0 0${commands.flat(2).join(" ")}`);
      const { left, top, right, bottom } = path.bounds;
      return [...path.segments()].every(({ xs, ys }) => {
        const [x, y] = [bezierAt(xs, t), bezierAt(ys, t)];
        return Math.min(x - left, right - x, y - top, bottom - y) > -1e-6;
      });
    },
  );
  fc.assert(property, fuzzing(500));
});
