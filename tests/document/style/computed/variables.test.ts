import { expect, test } from "vitest";
import { parseComponentValues } from "../../../../document/css/syntax/parse-values";
import { block, createComputer, isValid, styleIn, styleOf } from "./compute";

test("a variable is substituted where it is declared, and inherits as that", () => {
  expect(styleOf("--a: 1px; --b: var(--a)", "--a: 2px; margin: var(--b) var(--a)").get("margin-top")).toBe(1);
});

test("one declaration follows each element's variables", () => {
  const { computer } = createComputer();
  const shared = [block("width: calc(var(--n) * 2px)")];
  expect([1, 2, 1].map((n) => styleIn(computer, `--n: ${n}`, shared).get("width"))).toEqual([2, 4, 2]);
});

test("a value that is invalid after substitution is unset, not the one before it", () => {
  const style = styleOf(
    "font-size: 20px",
    "--x: red; width: 5px; width: var(--x); font-size: 9px; font-size: var(--x)",
  );
  expect([style.get("width"), style.get("font-size")]).toEqual(["auto", 20]);
});

test("every member of a cycle is invalid, whatever its fallback", () => {
  const style = styleOf(
    "--a: var(--b, 1px); --b: var(--a, 2px); --c: var(--a, 3px); top: var(--b, 4px); left: var(--c)",
  );
  expect([style.get("top"), style.get("left")]).toEqual([4, 3]);
});

test("an empty variable is valid, and initial is not", () => {
  const style = styleOf("--on: ; --off: initial; top: var(--on, 1px) 2px; left: var(--off, 3px)");
  expect([style.get("top"), style.get("left")]).toEqual([2, 3]);
});

test("substitution does not join tokens", () => {
  expect(styleOf("--n: 5; width: var(--n)px").get("width")).toBe("auto");
});

test.each([
  ["doubles", 60, (previous) => `var(${previous}) var(${previous})`],
  ["nests", 200, (previous) => `(((var(${previous}))))`],
  ["is very long", 20_000, (previous) => `var(${previous})`],
])("a chain of references that %s ends as invalid", (_, count, use) => {
  const chain = Array.from({ length: count }, (_, i) => `--v${i + 1}: ${use(`--v${i}`)}`).join(";");
  expect(styleOf(`--v0: a; ${chain}; width: var(--v${count}, 7px)`).get("width")).toBe(7);
});

test.each(["width: var(x)", "width: var(--x 1px)", "--x: a ! b", "--x: )", "--: a"])("%s is invalid", (css) =>
  expect(isValid(css)).toBe(false),
);

test("a registered property has an initial value, a type, and need not inherit", () => {
  const { computer } = createComputer();
  const initialValue = parseComponentValues("5px");
  computer.setRegisteredProperties([
    { name: "--own", syntax: "<length>", inherits: false, initialValue },
    { name: "--shared", syntax: "<length> | none", inherits: true, initialValue },
  ]);
  const use = "font-size: 100px; top: var(--own); left: var(--shared)";
  const child = styleIn(computer, "font-size: 10px; --own: 1px; --shared: 2em", use);
  expect([child.get("top"), child.get("left")]).toEqual([5, 20]);
  expect(styleIn(computer, `--own: red; ${use}`).get("top")).toBe(5);
});

test("declaring what would be inherited anyway makes no new style", () => {
  const { computer } = createComputer();
  expect(styleIn(computer, "--a: 1", "--a: 1", "--a: 1")).toBe(styleIn(computer, "--a: 1"));
});
