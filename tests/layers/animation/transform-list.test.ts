import { expect, test } from "vitest";
import {
  interpolateLists,
  multiplyByList,
  type TransformFunction,
  type TransformList,
} from "../../../layers/animation/transform-list";
import { newMatrix } from "../../../layers/geometry/matrix";

const rotate = (turns: number): TransformFunction => ({ type: "rotate", x: 0, y: 0, z: 1, angle: turns * 2 * Math.PI });
const scale = (x: number, y = x): TransformFunction => ({ type: "scale", x, y, z: 1 });
const move = (x: number, boxX = 0): TransformFunction => ({ type: "translate", x, y: 0, z: 0, boxX, boxY: 0 });
const matrixOf = (list: TransformList) => [...multiplyByList(newMatrix(), list, { width: 200, height: 100 })];

test.each<[string, TransformList, TransformList, TransformList]>([
  ["matching functions keep whole turns", [rotate(0)], [rotate(1.5)], [rotate(0.75)]],
  ["none stands for identities", [], [move(10), scale(3)], [move(5), scale(2)]],
  ["percentages mix with lengths", [move(20)], [move(0, 0.5)], [move(60)]],
  ["other lists mix as matrices", [rotate(0.25)], [move(40), scale(3)], [move(20), rotate(0.125), scale(2)]],
  [
    "a common prefix still mixes by function",
    [rotate(0), scale(3)],
    [rotate(1), move(40)],
    [rotate(0.5), move(20), scale(2)],
  ],
  ["a singular matrix flips half way", [scale(0)], [move(40)], [move(40)]],
])("%s", (_, from, to, halfWay) => {
  expect(matrixOf(interpolateLists(from, to, 0.5))).toEqual(matrixOf(halfWay).map((value) => expect.closeTo(value, 5)));
});
