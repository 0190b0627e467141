import { expect, test } from "vitest";
import { openPage } from "../../support/page";

const DEPTH = 30;

const box = (style) => [`<div style="${style}">a b`, "</div>"];
const LEVELS = {
  table: ["<table><tr><td>a b<td>", "</table>"],
  "table of percentages": ["<table style='width:100%;height:100%'><tr><td>a b<td style='height:50%'>", "</table>"],
  float: box("float:left"),
  "inline block": box("display:inline-block"),
  "block beside a float": ["<i style='float:left'>a</i><div style='overflow:hidden'>a b", "</div>"],
  absolute: box("position:absolute"),
  "flex row": box("display:flex"),
  "flex column": box("display:flex;flex-direction:column"),
  grid: box("display:grid;grid-template-columns:auto auto"),
};
const NESTINGS = [
  ...Object.entries(LEVELS).map(([name, level]) => [name, [level]]),
  ["mixture", Object.values(LEVELS)],
];

test.each(NESTINGS)(`a %s nested ${DEPTH} deep takes few layouts`, async (_, kinds) => {
  const levels = Array.from({ length: DEPTH }, (_, depth) => kinds[depth % kinds.length]);
  const markup = levels.reduceRight((inner, [open, close]) => open + inner + close, "end");
  const layouts = (await openPage(markup)).page.tree.exports.countLayouts();
  expect(layouts).toBeGreaterThan(DEPTH);
  expect(layouts).toBeLessThan(DEPTH * DEPTH * 2);
});
