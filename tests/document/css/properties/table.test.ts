import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { supportTable } from "../../../../build/generators/style/support-table";
import { ALIASES } from "../../../../document/css/properties/aliases";
import { LOGICAL_LONGHANDS } from "../../../../document/css/properties/logical";
import { LONGHANDS } from "../../../../document/css/properties/longhands";
import { SHORTHANDS } from "../../../../document/css/properties/shorthands/shorthands";
import { isValid } from "../../style/computed/compute";

test("shorthands set only longhands that exist", () => {
  const names = [...SHORTHANDS.values()].flatMap(({ longhands }) => longhands);
  expect(names.filter((name) => !LONGHANDS.has(name) && !LOGICAL_LONGHANDS.has(name))).toEqual([]);
});

test("every alias names a property", () => {
  expect([...ALIASES.keys()].filter((name) => !isValid(`${name}: inherit`))).toEqual([]);
});

test("a style sheet cannot set a derived property", () => {
  expect(isValid("original-display: block")).toBe(false);
  expect(isValid("animation-target: 3")).toBe(false);
});

test("the docs list the properties that the table has", async () => {
  const file = fileURLToPath(new URL("../../../../docs/css.md", import.meta.url));
  const [written] = readFileSync(file, "utf8").split(/(?<=-->\n)/);
  await expect(`${written}\n${supportTable()}`).toMatchFileSnapshot(file);
});
