/** https://www.w3.org/TR/xpath-10/#section-Expressions */
export type Expression =
  | { readonly kind: "constant"; readonly value: string | number }
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Expression[] }
  | { readonly kind: "operator"; readonly name: string; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "filter"; readonly source: Expression; readonly predicates: readonly Expression[] }
  | { readonly kind: "path"; readonly start: Expression | "root" | "context"; readonly steps: readonly Step[] };

export interface Step {
  readonly axis: string;
  /** A name, `*`, or a type such as `text()`. */
  readonly test: string;
  readonly predicates: readonly Expression[];
}

const TOKEN =
  /\s*("[^"]*"|'[^']*'|\d+\.?\d*|\.\d+|\/\/|::|\.\.|[!<>]=|[\p{L}_][\p{L}\d_.-]*(?::(?!:)(?:[\p{L}\d_.-]+|\*))?|\S)/guy;
const NODE_TYPES = ["node", "text", "comment", "processing-instruction"];
/** The loosest first. */
const OPERATORS = [["or"], ["and"], ["=", "!="], ["<", "<=", ">", ">="], ["+", "-"], ["*", "div", "mod"], ["|"]];
const ANY_DESCENDANT: Step = { axis: "descendant-or-self", test: "node()", predicates: [] };

/** Throws a `SyntaxError`. */
export function parseXPath(text: string): Expression {
  const parser = new Parser(Array.from(text.matchAll(TOKEN), ([, token]) => token));
  const expression = parser.expression();
  parser.expect(undefined);
  return expression;
}

class Parser {
  constructor(private readonly tokens: string[]) {}

  expression(level = 0): Expression {
    if (level === OPERATORS.length) return this.path();
    if (level === OPERATORS.length - 1 && this.take("-"))
      return { kind: "operator", name: "-", left: { kind: "constant", value: 0 }, right: this.expression(level) };
    let left = this.expression(level + 1);
    while (OPERATORS[level].includes(this.tokens[0]))
      left = { kind: "operator", name: this.next(), left, right: this.expression(level + 1) };
    return left;
  }

  expect(token: string | undefined): void {
    if (this.tokens[0] !== token) throw new SyntaxError(`Unexpected ${this.tokens[0] ?? "end"}`);
    this.tokens.shift();
  }

  private path(): Expression {
    const primary = this.primary();
    const start = primary
      ? { kind: "filter" as const, source: primary, predicates: this.predicates() }
      : /^\//.test(this.tokens[0])
        ? "root"
        : "context";
    const steps = start === "context" ? [this.step()] : [];
    while (/^\//.test(this.tokens[0])) {
      if (this.next() === "//") steps.push(ANY_DESCENDANT);
      if (start !== "root" || steps.length > 0 || /^[\p{L}_@.*]/u.test(this.tokens[0] ?? "")) steps.push(this.step());
    }
    return typeof start === "object" && steps.length === 0 ? start : { kind: "path", start, steps };
  }

  private primary(): Expression | null {
    const [token = "", following] = this.tokens;
    if (/^["']./s.test(token)) return { kind: "constant", value: this.next().slice(1, -1) };
    if (/^\.?\d/.test(token)) return { kind: "constant", value: Number(this.next()) };
    if (token !== "(" && (following !== "(" || NODE_TYPES.includes(token))) return null;
    const name = token === "(" ? "" : this.next();
    const args: Expression[] = [];
    this.expect("(");
    if (!name || this.tokens[0] !== ")")
      do args.push(this.expression());
      while (this.take(","));
    this.expect(")");
    return name ? { kind: "call", name, args } : args[0];
  }

  private step(): Step {
    if (/^\.\.?$/.test(this.tokens[0]))
      return { axis: this.next() === "." ? "self" : "parent", test: "node()", predicates: [] };
    const axis = this.take("@") ? "attribute" : this.tokens[1] === "::" ? this.tokens.splice(0, 2)[0] : "child";
    let test = this.next();
    if (!/^[\p{L}_*]/u.test(test)) throw new SyntaxError(`Unexpected ${test || "end"}`);
    if (NODE_TYPES.includes(test) && this.take("(")) {
      this.expect(")");
      test += "()";
    }
    return { axis, test, predicates: this.predicates() };
  }

  private predicates(): Expression[] {
    const predicates: Expression[] = [];
    for (; this.take("["); this.expect("]")) predicates.push(this.expression());
    return predicates;
  }

  private next(): string {
    return this.tokens.shift() ?? "";
  }

  private take(token: string): boolean {
    return this.tokens[0] === token && this.next() === token;
  }
}
