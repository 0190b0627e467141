import { expect, test } from "vitest";
import { resolveLength } from "../../../../document/css/values/length";
import { computed, isValid, styleOf } from "../../style/computed/compute";

test.each([
  ["1in", 96],
  ["12pt", 16],
  ["2ex", 16],
  ["4ch", 16],
  ["1lh", 20],
  ["10vw", 80],
  ["10dvmin", 60],
  ["calc(1px + 2px * (3 - 1))", 5],
  ["calc(50% - 1em)", 84],
  ["calc(-1 * min(10%, 30px))", -20],
  ["clamp(10px, 50%, 4rem)", 64],
  ["clamp(none, 5px, 3px)", 3],
  ["round(up, 11px, 5px)", 15],
  ["mod(-7px, 5px)", 3],
  ["calc(10px * sin(90deg) * pow(2, 3))", 80],
  ["calc(1px * (2em / 4px))", 8],
  ["calc(NaN * 1px)", 0],
])("%s of 200px is %d", (value, pixels) => {
  expect(isValid(`margin-left: ${value}`)).toBe(true);
  expect(resolveLength(computed("margin-left", value), 200)).toBeCloseTo(pixels, 5);
});

test.each(["calc(1px +2px)", "calc(1px + 2)", "calc(0)", "calc(1px * 1px)", "calc()", "calc(1px + )", "min(1px, 1s)"])(
  "%s is not a length",
  (value) => expect(isValid(`margin-left: ${value}`)).toBe(false),
);

test("a calculation is clamped where a literal would be invalid", () => {
  expect(computed("width", "calc(-5px)")).toBe(0);
  expect(resolveLength(computed("padding-top", "calc(10% - 50px)"), 200)).toBe(0);
  expect(computed("order", "calc(3 / 2)")).toBe(2);
});

test("infinity becomes a finite length", () => {
  expect(computed("border-top-left-radius", "calc(infinity * 1px)").x).toBe(2 ** 31 - 1);
});

test("em is the parent's size in font-size and the element's own elsewhere", () => {
  const style = styleOf("font-size: 10px", "width: 2em; font-size: 3em; line-height: 150%");
  expect([style.get("font-size"), style.get("width"), style.get("line-height")]).toEqual([30, 60, 45]);
});
