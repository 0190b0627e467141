import { expect, test } from "vitest";
import { opacityAt } from "../../../layers/animation/animated-target";
import { AnimatedBox } from "./animated-box";

function shown(css) {
  const box = new AnimatedBox(css);
  box.frame(0);
  return box;
}

test("a change runs from the old value to the new, then leaves nothing behind", () => {
  const box = shown("width: 0").set("width: 100px; transition: width 1s 1s linear");
  expect(box.valuesAt("width", 0, 1000, 1500, 2000)).toEqual([0, 0, 50, 100]);
  expect([...box.animations.heldStyles()]).toEqual([]);
});

test("nothing that happens before the first frame makes a transition", () => {
  const box = new AnimatedBox("width: 0");
  box.resolve(0);
  expect(box.set("width: 100px; transition: 1s").frame(0).get("width")).toBe(100);
});

test("a transition is chosen by a shorthand or a logical name, and by no other", () => {
  const style = shown("").set("margin: 9px; padding: 9px; transition: margin 1s, padding-inline-start 1s").frame(0);
  expect(["margin-top", "padding-left", "padding-top"].map((name) => style.get(name))).toEqual([0, 0, 9]);
});

test("values with nothing between them change at once", () => {
  expect(shown("width: auto").set("width: 9px; transition: 1s").frame(0).get("width")).toBe(9);
});

test("turning back takes only as long as the way there took", () => {
  const box = shown("top: 0");
  box.set("top: 100px; transition: 1s linear").frame(0);
  expect(box.set("top: 0; transition: 1s linear").valuesAt("top", 400, 600, 800)).toEqual([40, expect.closeTo(20), 0]);
});

test("a box that fades out stays visible until the end", () => {
  const box = shown("").set("visibility: hidden; opacity: 0; transition: 1s linear");
  box.frame(0);
  expect(opacityAt(box.targets[0], 750)).toBe(0.25);
  expect(box.valuesAt("visibility", 900, 1000)).toEqual(["visible", "hidden"]);
});

test("a box that was not displayed has nothing to start from", () => {
  expect(shown("display: none; top: 0").set("top: 9px; transition: 1s").frame(0).get("top")).toBe(9);
});
