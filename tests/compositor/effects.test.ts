import { expect, test } from "vitest";
import { expectSamePicture, openPage, render } from "../support/page";

const STYLE = `<style>
  div { position: absolute; left: 50px; top: 50px; width: 100px; height: 100px; background: #00f }
  div div { left: 0; top: 0 }
  .deep { transform-style: preserve-3d; background: none }
  .own { will-change: transform }
  @keyframes slide { to { transform: translateX(100px) } }
</style>`;
const box = (style: string, inside = "", kind = "") => `<div class="${kind}" style="${style}">${inside}</div>`;

test.each([
  [
    "the nearer plane wins, whatever the order",
    box("", box("transform: translateZ(5px)") + box("background: red"), "deep"),
    box(""),
  ],
  ["a flat parent keeps the order", box("", box("transform: translateZ(5px); background: red") + box("")), box("")],
  [
    "planes that cross show half each",
    box("", box("background: red") + box("transform: rotateY(-60deg) scaleX(2)"), "deep"),
    box("background: red", box("left: 50px; width: 50px")),
  ],
  [
    "a hidden backface does not show",
    box("") + box("background: red; transform: rotateY(180deg); backface-visibility: hidden"),
    box(""),
  ],
  ["a mirror image is no backface", box("transform: scaleX(-1); backface-visibility: hidden", "", "own"), box("")],
  [
    "perspective enlarges what is near",
    box("perspective: 100px", box("transform: translateZ(50px)")),
    box("left: 0; top: 0; width: 200px; height: 200px"),
  ],
  [
    "what is behind the eye does not show",
    box("perspective: 100px", box("transform: translateZ(150px); background: red")),
    box(""),
  ],
  [
    "a scale that lands on whole pixels has hard edges",
    box("scale: 1.2; rotate: 90deg", "", "own"),
    box("left: 40px; top: 40px; width: 120px; height: 120px"),
  ],
  ["a group fades as one", box("opacity: 0.5; background: red", box("", "", "own")), box("background: #7f7fff")],
  [
    "a backdrop filter sees what is behind it",
    box("background: #ff0") + box("background: none; backdrop-filter: invert(1)"),
    box(""),
  ],
  [
    "a backdrop's blur in a group reads what a layer in front hides",
    box("opacity: 0.99", box("background: none; backdrop-filter: blur(9px)")) + box("left: 100px", "", "own"),
    box("opacity: 0.99") + box("left: 100px"),
  ],
])("%s", (_, markup, reference) => expectSamePicture(STYLE + markup, STYLE + reference, { tolerance: 1 }));

test("a turned layer has smooth edges, and keeps its area", async () => {
  const { data } = await render(STYLE + box("rotate: 30deg", "", "own"));
  const coverage = data.filter((_, at) => at % 4 === 0).map((red) => 255 - red);
  expect(new Set(coverage).size).toBeGreaterThan(100);
  expect(coverage.reduce((sum, value) => sum + value / 255, 0) / 100 ** 2).toBeCloseTo(1, 2);
});

test("a time gives the same picture, whichever times came before it", async () => {
  const markup = STYLE + box("animation: slide 1s linear infinite");
  const [stepped, direct] = [await openPage(markup), await openPage(markup)];
  for (const time of [100, 777, 2250]) {
    await stepped.setTime(time);
    await stepped.screenshot();
  }
  await direct.setTime(2250);
  const wanted = await render(STYLE + box("left: 75px"));
  expect([(await stepped.screenshot()).differences(wanted), (await direct.screenshot()).differences(wanted)]).toEqual([
    0, 0,
  ]);
});
