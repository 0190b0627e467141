import { DOMException } from "../../bindings/dom-exception";
import { expose, extend } from "../../bindings/interfaces";
import type { Node } from "../nodes/node";
import { NODE, wrap } from "../wrappers";
import { asBoolean, asNodes, asNumber, asString, evaluate, type Value } from "./evaluation";
import { type Expression, parseXPath } from "./syntax";

const TYPE_OF_VALUE: Readonly<Record<string, number>> = { number: 1, string: 2, boolean: 3, object: 4 };

/** https://dom.spec.whatwg.org/#interface-xpathresult. Its nodes are those that there were when it was made. */
class XPathResult {
  readonly #value: Value;
  readonly #type: number;
  #next = 0;

  constructor(value: Value, type: number) {
    this.#value = value;
    this.#type = type || TYPE_OF_VALUE[typeof value];
  }

  get resultType(): number {
    return this.#type;
  }
  get numberValue(): number {
    return asNumber(this.#value);
  }
  get stringValue(): string {
    return asString(this.#value);
  }
  get booleanValue(): boolean {
    return asBoolean(this.#value);
  }
  get singleNodeValue(): Node | null {
    return this.snapshotItem(0);
  }
  get snapshotLength(): number {
    return asNodes(this.#value).length;
  }
  iterateNext(): Node | null {
    return this.snapshotItem(this.#next++);
  }
  snapshotItem(index: number): Node | null {
    return wrap(asNodes(this.#value)[index]);
  }
}

class XPathExpression {
  readonly #expression: Expression;

  constructor(text: string) {
    try {
      this.#expression = parseXPath(text);
    } catch (error) {
      throw new DOMException(`"${text}" is not a valid XPath expression: ${(error as Error).message}`, "SyntaxError");
    }
  }

  evaluate(context: Node, type = 0): XPathResult {
    return new XPathResult(evaluate(this.#expression, { node: context[NODE], position: 1, size: 1 }), type);
  }
}

class XPathEvaluator {}

expose({ XPathResult, XPathExpression, XPathEvaluator });
extend(
  "XPathEvaluatorBase",
  class {
    createExpression(text: string): XPathExpression {
      return new XPathExpression(text);
    }
    /** Names match whatever their namespace, so no resolver is needed. */
    evaluate(text: string, context: Node, _resolver?: unknown, type?: number): XPathResult {
      return new XPathExpression(text).evaluate(context, type);
    }
  },
);
