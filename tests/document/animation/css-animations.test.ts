import { expect, test } from "vitest";
import { opacityAt } from "../../../layers/animation/animated-target";
import { AnimatedBox } from "./animated-box";

const GROW = { grow: { 0: "width: 100px", 100: "width: 200px" } };
const FADE = { fade: { 0: "opacity: 0" } };

test.each([
  ["grow 1s linear", [100, 150, 10, 10]],
  ["grow 1s linear forwards", [100, 150, 200, 200]],
  ["grow 1s 1s linear", [10, 10, 125, 10]],
  ["grow 1s 1s linear both", [100, 100, 125, 200]],
  ["grow 1s -0.25s linear infinite", [125, 175, 150, 125]],
  ["grow 1s linear 2 alternate-reverse forwards", [200, 150, 125, 200]],
  ["grow 2s steps(2, start)", [150, 150, 200, 10]],
  ["grow 1s -0.5s linear paused", [150, 150, 150, 150]],
  ["missing 1s", [10, 10, 10, 10]],
])("animation: %s", (animation, widths) => {
  expect(new AnimatedBox(`width: 10px; animation: ${animation}`, GROW).valuesAt("width", 0, 500, 1250, 3000)).toEqual(
    widths,
  );
});

test("a keyframe has its own easing, and a missing one takes the value underneath", () => {
  const keyframes = { a: { 50: "top: 100px; animation-timing-function: step-end" }, b: { 100: "top: 0px" } };
  expect(new AnimatedBox("top: 20px; animation: a 1s linear", keyframes).valuesAt("top", 0, 250, 900)).toEqual([
    20, 60, 100,
  ]);
  expect(new AnimatedBox("top: 20px; animation: a 1s linear, b 1s linear", keyframes).valuesAt("top", 0, 500)).toEqual([
    20, 50,
  ]);
});

test("an important declaration beats an animation", () => {
  expect(new AnimatedBox("animation: grow 1s", GROW, "width: 5px").valuesAt("width", 0, 500)).toEqual([5, 5]);
});

test("what depends on an animated value follows it", () => {
  const box = new AnimatedBox("width: 2em; animation: a 1s linear", {
    a: { 0: "font-size: 10px", 100: "font-size: 20px" },
  });
  expect(box.valuesAt("width", 0, 500)).toEqual([20, 30]);
});

test("pausing keeps the animation's place", () => {
  const box = new AnimatedBox("animation: grow 1s linear", GROW);
  box.frame(0);
  box.set("animation: grow 1s linear paused").frame(250);
  expect(box.animations.nextChange).toBe(Infinity);
  expect(box.set("animation: grow 1s linear").valuesAt("width", 5000, 5250)).toEqual([125, 150]);
});

test("an animation starts with the first frame that is shown, however long the page took to load", () => {
  const box = new AnimatedBox("animation: grow 1s linear", GROW);
  box.resolve(0);
  expect(box.valuesAt("width", 700, 1200)).toEqual([100, 150]);
});

test("the page sleeps between steps, and through keyframes that hold a value", () => {
  const stepping = new AnimatedBox("animation: grow 1s steps(4) infinite", GROW);
  stepping.valuesAt("width", 0, 1300);
  expect(stepping.animations.nextChange).toBeCloseTo(1500);
  const resting = new AnimatedBox("animation: a 10s", { a: { "0,80": "top: 0", 100: "top: 9px" } });
  resting.frame(0);
  expect(resting.animations.nextChange).toBeCloseTo(8000);
});

test("opacity goes to the compositor once, and costs the page nothing until it ends", () => {
  const box = new AnimatedBox("opacity: 0.5; animation: fade 1s linear", FADE);
  const style = box.frame(0);
  const [target] = box.targets;
  expect(style.get("animation-target")).toBe(target.target);
  expect(opacityAt(target, 500)).toBe(0.25);
  expect(box.animations.nextChange).toBe(1000);
  box.frame(500);
  expect([box.restyles, box.targets]).toEqual([1, []]);

  expect(box.frame(1000).get("animation-target")).toBe(0);
  expect(box.targets).toMatchObject([{ target: target.target, animations: [] }]);
  expect(box.animations.nextChange).toBe(Infinity);
});

test("a restyle that leaves the animation alone sends the compositor nothing", () => {
  const box = new AnimatedBox("animation: fade 1s", FADE);
  box.frame(0);
  box.set("animation: fade 1s; color: red").frame(100);
  expect(box.targets).toEqual([]);
});

test("a finished animation that fills is the page's again", () => {
  const box = new AnimatedBox("animation: a 1s forwards", { a: { 100: "transform: translateX(50%) rotate(90deg)" } });
  box.frame(0);
  const style = box.frame(2000);
  expect(style.get("transform")).toMatchObject([{ x: { percent: 50 } }, { numbers: [0, 0, 1, 90] }]);
  expect([style.get("animation-target"), style.get("animated-properties")]).toEqual([0, ["transform"]]);
});

test("cancelling releases the compositor's target and the styles", () => {
  const box = new AnimatedBox("animation: fade 1s infinite", FADE);
  box.frame(0);
  box.animations.cancel(box);
  expect(box.animations.takeTargets()).toMatchObject([{ animations: [] }]);
  expect([...box.animations.heldStyles()]).toEqual([]);
});
