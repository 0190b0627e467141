import { expect, test } from "vitest";
import { resolveColor } from "../../../../document/css/values/color/color";
import { computed, hex, isValid, styleOf } from "../../style/computed/compute";

test.each([
  ["RebeccaPurple", "#663399ff"],
  ["#f008", "#ff000088"],
  ["rgba(255, 0, 300, 50%)", "#ff00ff80"],
  ["rgb(50% 0 none / 2)", "#800000ff"],
  ["hsl(120, 100%, 25%)", "#008000ff"],
  ["hsl(-0.25turn 50 50)", "#8040bfff"],
  ["hwb(0 60% 60%)", "#808080ff"],
  ["lab(46.2775% -47.5621 48.5837)", "#008000ff"],
  ["oklch(62.3% 0.214 259.815)", "#2b7fffff"],
  ["color(display-p3 0.21604 0.49418 0.13151)", "#008000ff"],
  ["color(xyz 0.07719 0.15438 0.02573)", "#008000ff"],
  ["color-mix(in srgb, red 25%, blue)", "#4000bfff"],
  ["color-mix(in oklab, red 50%, transparent)", "#ff000080"],
  ["color-mix(in hsl longer hue, red, yellow)", "#0080ffff"],
  ["rgb(from #102030 b calc(g * 2) r / 0.5)", "#30401080"],
  ["light-dark(red, blue)", "#ff0000ff"],
])("%s is %s", (value, expected) => expect(hex(computed("background-color", value))).toBe(expected));

test.each(["#12345", "rgb(1, 2 3)", "rgb(1, 2%, 3)", "hsl(0, 1, 2)", "rgb(1 2 3 4)", "oklch(1, 0, 0)", "constructor"])(
  "%s is not a colour",
  (value) => expect(isValid(`color: ${value}`)).toBe(false),
);

test("currentcolor inherits unresolved, but in color it is the parent's", () => {
  const style = styleOf(
    "color: red; background-color: color-mix(in srgb, currentcolor, transparent)",
    "color: blue; background-color: inherit",
    "color: currentcolor; background-color: inherit",
  );
  expect(hex(resolveColor(style.get("background-color"), style.get("color")))).toBe("#0000ff80");
});

test("a gradient in another space gets colours on the way", () => {
  const stopsOf = (value) => computed("background-image", value)[0].gradient.stops;
  expect(stopsOf("linear-gradient(red, blue)")[1].via).toBeUndefined();
  expect(hex(stopsOf("linear-gradient(to right in oklab, black, white)")[1].via[7])).toBe("#636363ff");
});
