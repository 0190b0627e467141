import { type AnyNode, type Pattern, type Program, parse } from "acorn";
import type { ScriptPlace } from "./realm";

export interface LiftedScript {
  /** Declared by `var`, at any depth outside a function. */
  readonly variables: readonly string[];
  /** Functions, and what `let`, `const` and `class` declare. */
  readonly bindings: readonly { readonly name: string; readonly isLexical: boolean }[];
  /** The source, in which `(function () { this })()` at the top level gets the page's global object. */
  readonly text: string;
}

/** https://tc39.es/ecma262/#sec-globaldeclarationinstantiation: the names that a script adds to the global scope. */
export function liftDeclarations(source: string, place: ScriptPlace): LiftedScript {
  const { body } = parseScript(source, place);
  const bindings = body.flatMap((statement) => {
    if (statement.type === "FunctionDeclaration") return { name: statement.id.name, isLexical: false };
    if (statement.type === "ClassDeclaration") return { name: statement.id.name, isLexical: true };
    if (statement.type !== "VariableDeclaration" || statement.kind === "var") return [];
    return statement.declarations.flatMap(({ id }) => namesIn(id)).map((name) => ({ name, isLexical: true }));
  });
  let text = source;
  for (const statement of body.toReversed()) {
    const call = statement.type === "ExpressionStatement" ? callIn(statement.expression) : null;
    if (call) text = `${text.slice(0, call.end)}.bind(this)${text.slice(call.end)}`;
  }
  return { variables: body.flatMap(variablesIn), bindings, text };
}

function parseScript(source: string, { url, line }: ScriptPlace): Program {
  try {
    return parse(source, { ecmaVersion: "latest" });
  } catch (fault) {
    const { message, loc } = fault as SyntaxError & { loc: { line: number; column: number } };
    const error = new SyntaxError(message.replace(/ \(\d+:\d+\)$/, ""));
    error.stack = `${error}\n    at ${url}:${loc.line + line - 1}:${loc.column + 1}`;
    throw error;
  }
}

/** The function expression that this expression calls at once. */
function callIn(expression: AnyNode): AnyNode | null {
  if (expression.type === "UnaryExpression") return callIn(expression.argument);
  return expression.type === "CallExpression" && expression.callee.type === "FunctionExpression"
    ? expression.callee
    : null;
}

function variablesIn(node: AnyNode): string[] {
  if (node.type === "VariableDeclaration")
    return node.kind === "var" ? node.declarations.flatMap(({ id }) => namesIn(id)) : [];
  if (!/Statement$|^SwitchCase$|^CatchClause$/.test(node.type)) return [];
  return Object.values(node)
    .flat()
    .flatMap((child) => (child?.type ? variablesIn(child) : []));
}

function namesIn(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ObjectPattern":
      return pattern.properties.flatMap((property) =>
        namesIn(property.type === "Property" ? property.value : property),
      );
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "AssignmentPattern":
      return namesIn(pattern.left);
    case "RestElement":
      return namesIn(pattern.argument);
    default:
      return [];
  }
}
