import { expect, test } from "vitest";
import { parseComponentValues } from "../../../document/css/syntax/parse-values";
import { computed } from "../style/computed/compute";
import { AnimatedBox } from "./animated-box";

function halfway(name, from, to, easing = "linear") {
  const box = new AnimatedBox(`animation: a 1s ${easing}`, { a: { 0: `${name}: ${from}`, 100: `${name}: ${to}` } });
  box.animations.usesCompositor = false;
  return box.valuesAt(name, 0, 500)[1];
}

test.each([
  ["left", "10px", "50%", "calc(25% + 5px)"],
  ["left", "auto", "10px", "10px"],
  ["line-height", "1", "2", "1.5"],
  ["background-color", "transparent", "red", "#ff000080"],
  ["border-top-color", "currentcolor", "white", "#808080"],
  ["box-shadow", "none", "inset 2px 4px 6px red", "inset 1px 2px 3px #ff000080"],
  ["filter", "blur(4px)", "blur(0) brightness(2)", "blur(2px) brightness(1.5)"],
  ["background-position-x", "0px, 10px", "20px", "10px, 15px"],
  ["clip-path", "circle(10px at 0 0)", "circle(20px at 10px 10px)", "circle(15px at 5px 5px)"],
  ["clip-path", "polygon(0 0, 2px 2px)", "polygon(0 0)", "polygon(0 0)"],
  ["grid-template-rows", "0fr 10px", "1fr 20px", "0.5fr 15px"],
  ["aspect-ratio", "1", "4", "2"],
  ["transform", "none", "translate(10px, 50%) rotate(720deg)", "translate(5px, 25%) rotate(360deg)"],
  ["scale", "none", "3", "2"],
  ["fill", "black", "white", "#808080"],
])("%s between %s and %s is %s", (name, from, to, expected) => {
  expect(halfway(name, from, to)).toEqual(computed(name, expected));
});

test("an easing that overshoots stops at the property's range", () => {
  const overshoot = "linear(0, 2, 1)";
  expect(halfway("width", "10px", "0px", overshoot)).toBe(0);
  expect(halfway("left", "10px", "0px", overshoot)).toBe(-10);
  expect(halfway("opacity", "0", "1", overshoot)).toBe(1);
});

test("a custom property blends if it is registered, and flips if it is not", () => {
  const keyframes = { a: { 0: "--a: 0px; --b: 0px", 100: "--a: 100px; --b: 100px" } };
  const box = new AnimatedBox("top: var(--a); left: var(--b); animation: a 1s linear", keyframes);
  box.computer.setRegisteredProperties([
    { name: "--a", syntax: "<length>", inherits: false, initialValue: parseComponentValues("0px") },
  ]);
  box.frame(0);
  expect([box.frame(750).get("top"), box.style.get("left")]).toEqual([75, 100]);
});
