import { expect, test } from "vitest";
import { EditableDeclarations } from "../../../../document/css/cssom/editable-declarations";

const declarations = (text) => new EditableDeclarations(text, "https://vitrine.test/");

test.each([
  ["margin: 0 .50EM", "margin", "0px 0.5em"],
  ["top: 1e999%", "top", `${Number.MAX_VALUE}%`],
  ["margin: 1px 2px", "margin-left", "2px"],
  ["margin: 1px; margin-left: 3px", "margin", "1px 1px 1px 3px"],
  ["margin-top: 1px", "margin", ""],
  ["margin: var(--a)", "margin-top", ""],
  ["COLOR: #f008", "color", "rgba(255, 0, 0, 0.533)"],
  ["-webkit-transform: translatex(0) scale(1,2)", "transform", "translateX(0px) scale(1, 2)"],
  ["line-height: 0; opacity: 0", "line-height", "0"],
  ["--A:  a  b ", "--A", "a b"],
  ["top: 1px !important; top: 2px", "top", "1px"],
  ["top: 1px; top: red", "top", "1px"],
])("in `%s`, %s is %j", (text, name, value) => expect(declarations(text).get(name)).toBe(value));

test("setting says whether anything changed, and keeps a declaration's place", () => {
  const block = declarations("top: 1px; left: 2px");
  expect([block.set("top", "1px"), block.set("top", "1px; color: red"), block.set("top", "3px")]).toEqual([
    false,
    false,
    true,
  ]);
  expect(block.text).toBe("top: 3px; left: 2px;");
});

test("a longhand can be taken out of a shorthand, or lose its importance", () => {
  const block = declarations("gap: 1px 2px !important; overflow: hidden");
  block.set("row-gap", "3px");
  block.remove("overflow-x");
  expect(block.text).toBe("column-gap: 2px !important; overflow-y: hidden; row-gap: 3px;");
  expect([block.priorityOf("gap"), block.priorityOf("column-gap"), block.names.length]).toEqual(["", "important", 3]);
});
