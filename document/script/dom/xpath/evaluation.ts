import { splitOnWhiteSpace } from "../../../css/syntax/ascii";
import type * as core from "../../host/core";
import { AttributeNode } from "../tree/attribute-node";
import { qualify } from "../tree/names";
import { isCharacterData, lineageOf } from "../tree/relations";
import type { Expression, Step } from "./syntax";

/** A list of nodes is in document order. */
export type Value = string | number | boolean | core.Node[];

interface Context {
  readonly node: core.Node;
  readonly position: number;
  readonly size: number;
}

const TYPES: Readonly<Record<string, number>> = { "text()": 3, "processing-instruction()": 7, "comment()": 8 };

function textOf(node: core.Node | undefined): string {
  return !node
    ? ""
    : node instanceof AttributeNode
      ? node.attribute.value
      : isCharacterData(node)
        ? node.data
        : node.textContent;
}

export const asString = (value: Value): string => (Array.isArray(value) ? textOf(value[0]) : `${value}`);
export const asBoolean = (value: Value): boolean => (Array.isArray(value) ? value.length > 0 : Boolean(value));
export const asNumber = (value: Value): number =>
  typeof value === "boolean" ? Number(value) : Number(asString(value).trim() || Number.NaN);

export function asNodes(value: Value): core.Node[] {
  if (!Array.isArray(value)) throw new TypeError("The value is not a set of nodes");
  return value;
}

function nameOf(node: core.Node | undefined, isLocal: boolean): string {
  const { prefix, name } =
    node instanceof AttributeNode
      ? node.attribute
      : node?.isElement()
        ? { prefix: node.prefix, name: node.localName }
        : { prefix: "", name: "" };
  return qualify(isLocal ? "" : prefix, name);
}

function parentOf(node: core.Node): core.Node | null {
  return node instanceof AttributeNode ? node.owner : node.parent;
}

function chain(first: core.Node | null, next: (node: core.Node) => core.Node | null): core.Node[] {
  const nodes: core.Node[] = [];
  for (let node = first; node; node = next(node)) nodes.push(node);
  return nodes;
}

const subtreeOf = (root: core.Node): core.Node[] => chain(root, (node) => node.following(root));

/** https://www.w3.org/TR/xpath-10/#axes, each with the nearest node first. */
const AXES: Readonly<Record<string, (node: core.Node) => core.Node[]>> = {
  self: (node) => [node],
  child: (node) => [...node.children()],
  parent: (node) => chain(parentOf(node), () => null),
  attribute: (node) =>
    node.isElement() ? Array.from(node.attributes, (attribute) => AttributeNode.of(node, attribute)) : [],
  descendant: (node) => subtreeOf(node).slice(1),
  "descendant-or-self": subtreeOf,
  ancestor: (node) => chain(parentOf(node), parentOf),
  "ancestor-or-self": (node) => chain(node, parentOf),
  "following-sibling": (node) => chain(node.nextSibling, ({ nextSibling }) => nextSibling),
  "preceding-sibling": (node) => chain(node.previousSibling, ({ previousSibling }) => previousSibling),
  following: (node) => lineageOf(node).reverse().flatMap(AXES["following-sibling"]).flatMap(subtreeOf),
  preceding: (node) =>
    lineageOf(node)
      .reverse()
      .flatMap(AXES["preceding-sibling"])
      .flatMap((sibling) => subtreeOf(sibling).reverse()),
};

/** https://www.w3.org/TR/xpath-10/#corelib. A first argument that is left out is the context's node. */
const FUNCTIONS: Readonly<Record<string, (args: Value[], context: Context) => Value>> = {
  last: (_, { size }) => size,
  position: (_, { position }) => position,
  count: ([nodes]) => asNodes(nodes).length,
  name: ([nodes]) => nameOf(asNodes(nodes)[0], false),
  "local-name": ([nodes]) => nameOf(asNodes(nodes)[0], true),
  string: ([value]) => asString(value),
  concat: (args) => args.map(asString).join(""),
  "starts-with": ([text, start]) => asString(text).startsWith(asString(start)),
  contains: ([text, part]) => asString(text).includes(asString(part)),
  "substring-before": ([text, mark]) => asString(text).slice(0, Math.max(0, asString(text).indexOf(asString(mark)))),
  "substring-after": ([text, mark]) => asString(text).split(asString(mark)).slice(1).join(asString(mark)),
  substring([text, start, length = Number.POSITIVE_INFINITY]) {
    const from = Math.round(asNumber(start)) - 1;
    return asString(text).slice(Math.max(0, from), Math.max(0, from + Math.round(asNumber(length))));
  },
  "string-length": ([text]) => asString(text).length,
  "normalize-space": ([text]) => splitOnWhiteSpace(asString(text)).join(" "),
  translate: ([text, from, to]) =>
    asString(text).replace(/./gs, (letter) =>
      asString(from).includes(letter) ? asString(to).charAt(asString(from).indexOf(letter)) : letter,
    ),
  boolean: ([value]) => asBoolean(value),
  not: ([value]) => !asBoolean(value),
  true: () => true,
  false: () => false,
  number: ([value]) => asNumber(value),
  sum: ([nodes]) => asNodes(nodes).reduce((sum, node) => sum + asNumber([node]), 0),
  floor: ([value]) => Math.floor(asNumber(value)),
  ceiling: ([value]) => Math.ceil(asNumber(value)),
  round: ([value]) => Math.round(asNumber(value)),
};

const ARITHMETIC: Readonly<Record<string, (a: number, b: number) => number | boolean>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  div: (a, b) => a / b,
  mod: (a, b) => a % b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

export function evaluate(expression: Expression, context: Context): Value {
  switch (expression.kind) {
    case "constant":
      return expression.value;
    case "call": {
      const args = expression.args.map((argument) => evaluate(argument, context));
      return known(FUNCTIONS, expression.name)(args.length > 0 ? args : [[context.node]], context);
    }
    case "filter": {
      const value = evaluate(expression.source, context);
      return expression.predicates.length > 0 ? expression.predicates.reduce(filter, asNodes(value)) : value;
    }
    case "path": {
      const { start, steps } = expression;
      const first =
        start === "root"
          ? [context.node.root]
          : start === "context"
            ? [context.node]
            : asNodes(evaluate(start, context));
      return inDocumentOrder(
        steps.reduce((nodes, step) => [...new Set(nodes.flatMap((node) => follow(step, node)))], first),
      );
    }
    case "operator":
      return operate(expression.name, evaluate(expression.left, context), () => evaluate(expression.right, context));
  }
}

function known<Item>(table: Readonly<Record<string, Item>>, name: string): Item {
  if (!Object.hasOwn(table, name)) throw new SyntaxError(`XPath has no "${name}"`);
  return table[name];
}

function follow({ axis, test, predicates }: Step, from: core.Node): core.Node[] {
  const passes = (node: core.Node): boolean => {
    if (test.endsWith(")")) return test === "node()" || node.type === TYPES[test];
    const name = node.isElement() && node.htmlName ? test.toLowerCase() : test;
    return (
      (axis === "attribute" || node.isElement()) &&
      (test.endsWith("*") || nameOf(node, true) === name.replace(/^.*:/, ""))
    );
  };
  return predicates.reduce(filter, known(AXES, axis)(from).filter(passes));
}

function filter(nodes: core.Node[], predicate: Expression): core.Node[] {
  return nodes.filter((node, index) => {
    const value = evaluate(predicate, { node, position: index + 1, size: nodes.length });
    return typeof value === "number" ? value === index + 1 : asBoolean(value);
  });
}

function inDocumentOrder(nodes: core.Node[]): core.Node[] {
  const holderOf = (node: core.Node): core.Node => (node instanceof AttributeNode && node.owner) || node;
  if (nodes.every((node) => holderOf(node) === holderOf(nodes[0]))) return nodes;
  const places = new Map(subtreeOf(holderOf(nodes[0]).root).map((node, index) => [node, index]));
  const placeOf = (node: core.Node): number => places.get(node) ?? (places.get(holderOf(node)) ?? 0) + 0.5;
  return nodes.sort((a, b) => placeOf(a) - placeOf(b));
}

/** https://www.w3.org/TR/xpath-10/#booleans */
function operate(name: string, left: Value, getRight: () => Value): Value {
  if (name === "or") return asBoolean(left) || asBoolean(getRight());
  if (name === "and") return asBoolean(left) && asBoolean(getRight());
  const right = getRight();
  if (name === "|") return inDocumentOrder([...new Set([...asNodes(left), ...asNodes(right)])]);
  if (!/[=<>]/.test(name)) return ARITHMETIC[name](asNumber(left), asNumber(right));
  const types = [typeof left, typeof right];
  const convert = types.includes("boolean") ? asBoolean : types.includes("number") ? asNumber : asString;
  const choices = (value: Value): Value[] =>
    Array.isArray(value) && convert !== asBoolean ? value.map(textOf) : [value];
  const holds = (a: Value, b: Value): unknown =>
    /[<>]/.test(name) ? ARITHMETIC[name](asNumber(a), asNumber(b)) : (convert(a) === convert(b)) === (name === "=");
  return choices(left).some((a) => choices(right).some((b) => holds(a, b)));
}
