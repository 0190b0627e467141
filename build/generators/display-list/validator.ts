import { PathVerb } from "../../../core-wasm/display-list/vocabulary";
import { items, keywordCount, operations, type RecordLayout } from "./layout";

function ruleOf({ name, words, fields }: RecordLayout): object {
  const keywords = fields.map(({ offset, type }) => [offset, keywordCount(type)]).filter(([, count]) => count > 0);
  return { name, words, keywords };
}

function operationRules(): string {
  return operations
    .map((operation) => {
      const item = items.find(({ name }) => name === operation.tail);
      const tail = item ? ruleOf(item) : operation.tail;
      return `  ${JSON.stringify({ ...ruleOf(operation), tail, opens: operation.opens })},\n`;
    })
    .join("");
}

/** Checks structure alone: the rasterizer is safe with any float, id or colour. */
export function validator(): string {
  return `interface RecordRule {
  readonly name: string;
  readonly words: number;
  /** The offset of each enum field, and how many keywords it has. */
  readonly keywords: readonly (readonly [number, number])[];
}

interface OperationRule extends RecordRule {
  readonly tail?: "path" | RecordRule;
  readonly opens?: boolean;
}

const RULES: readonly OperationRule[] = [
${operationRules()}];

/** Throws unless \`words\` are a well-formed list. Only a scope may leave a \`save\`, a group or a masked group open. */
export function validateDisplayList(words: Int32Array, isScope: boolean): void {
  const open: string[] = [];
  for (let at = 0; at < words.length; ) {
    const rule = RULES[words[at] & 0xff];
    if (!rule) throw new Error(\`unknown display-list operation \${words[at] & 0xff}\`);
    const end = at + (words[at] >>> 8);
    if (end > words.length || end < at + rule.words) throw new Error(\`\${rule.name} has the wrong length\`);
    validateKeywords(words, at, rule);
    validateTail(words, at + rule.words, end, rule);
    trackNesting(open, rule);
    at = end;
  }
  const unclosed = open.find((name) => !isScope || name === "beginMask" || name === "beginTiles");
  if (unclosed) throw new Error(\`\${unclosed} is left open\`);
}

/** Throws unless \`path\` is a run of verbs, each with all its points. */
export function validatePath(path: Float32Array): void {
  let at = 0;
  while (at < path.length) {
    const verb = path[at];
    if (!Number.isInteger(verb) || verb < 0 || verb > ${PathVerb.Close}) throw new Error(\`unknown path verb \${verb}\`);
    at += verb === ${PathVerb.Close} ? 1 : 1 + 2 * Math.max(verb, 1);
  }
  if (at > path.length) throw new Error("a path ends inside a segment");
}

function validateKeywords(words: Int32Array, at: number, { name, keywords }: RecordRule): void {
  for (const [offset, count] of keywords) {
    if (words[at + offset] >>> 0 >= count) throw new Error(\`\${name} has the unknown keyword \${words[at + offset]}\`);
  }
}

function validateTail(words: Int32Array, start: number, end: number, { name, tail }: OperationRule): void {
  if (tail === "path") {
    validatePath(new Float32Array(words.buffer, words.byteOffset + start * 4, end - start));
  } else if (tail ? (end - start) % tail.words !== 0 : end !== start) {
    throw new Error(\`\${name} has the wrong length\`);
  } else if (tail?.keywords.length) {
    for (let at = start; at < end; at += tail.words) validateKeywords(words, at, tail);
  }
}

function trackNesting(open: string[], { name, opens }: OperationRule): void {
  if (opens) {
    open.push(name);
  } else if (name === "endMask") {
    if (open.pop() !== "beginMask") throw new Error("endMask has no beginMask");
    open.push(name);
  } else if (name === "restore") {
    const ended = open.pop();
    if (!ended || ended === "beginMask") throw new Error("restore has nothing to end");
  }
}
`;
}
