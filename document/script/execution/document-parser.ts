import { asOperation } from "../bindings/reactions";
import { sheetsLoaded } from "../css/link-events";
import { noteParsed } from "../dom/tree/mutation";
import { page } from "../dom/wrappers";
import * as core from "../host/core";
import { checkpoint, runAsTask } from "../loop/tasks";
import { type PendingScript, prepareScript, runWhenReady, unfinishedScripts } from "./script-elements";

const SCRIPT_END = /<\/script[^>]*>/i;
const MAX_NESTED_WRITES = 20;

function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/**
 * https://html.spec.whatwg.org/#scriptEndTag. The tokenizer is given the source up to the end of one script at a time,
 * so the end of what it has is always the insertion point of `document.write`.
 */
export class DocumentParser {
  readonly deferred: PendingScript[] = [];
  readonly #stream = new core.HtmlStream(page.document, {
    nodeInserted(node, parent) {
      if (node.isElement() && node.localName === "script") unfinishedScripts.add(node);
      noteParsed(node, parent);
    },
  });
  #blocker: PendingScript | null = null;
  /** Written while a script blocks the parser. It comes before the rest of the source. */
  #held = "";
  #line = 1;
  /** How many scripts that may write are on the stack. */
  #depth = 0;

  get hasInsertionPoint(): boolean {
    return this.#depth > 0 && this.#depth <= MAX_NESTED_WRITES;
  }

  async parse(source: string): Promise<void> {
    for (let rest = source; rest || this.#held || this.#blocker; ) {
      const blocker = this.#blocker;
      if (blocker) {
        const [run] = await Promise.all([blocker, sheetsLoaded()]);
        this.#blocker = null;
        await runWhenReady(Promise.resolve(() => this.#withInsertionPoint(run)));
      } else if (this.#held) {
        const held = this.#held;
        this.#held = "";
        await runAsTask(() => this.write(held));
      } else {
        const piece = firstPieceOf(rest);
        rest = rest.slice(piece.length);
        this.#line += countLines(piece);
        await this.#parsePiece(piece);
      }
    }
    await runAsTask(() => asOperation(() => this.#stream.write("", true)));
  }

  /** https://html.spec.whatwg.org/#document-write-steps */
  write(text: string): void {
    let rest = text;
    while (rest && !this.#blocker) {
      const piece = firstPieceOf(rest);
      rest = rest.slice(piece.length);
      this.#prepare(this.#tokenize(piece));
    }
    this.#held += rest;
  }

  async #parsePiece(piece: string): Promise<void> {
    const script = await runAsTask(() => this.#tokenize(piece));
    if (!script) return;
    if (!script.hasAttribute("src")) await sheetsLoaded();
    await runAsTask(async () => {
      this.#prepare(script);
      await checkpoint();
    });
  }

  #tokenize(piece: string): core.Element | null {
    return asOperation(() => this.#stream.write(piece));
  }

  #prepare(script: core.Element | null): void {
    if (!script) return;
    unfinishedScripts.delete(script);
    this.#withInsertionPoint(() =>
      prepareScript(script, {
        line: Math.max(1, this.#line - countLines(script.textContent)),
        block: (pending) => (this.#blocker = pending),
        defer: (pending) => this.deferred.push(pending),
      }),
    );
  }

  #withInsertionPoint<Result>(steps: () => Result): Result {
    this.#depth++;
    try {
      return steps();
    } finally {
      this.#depth--;
    }
  }
}

function firstPieceOf(text: string): string {
  const end = SCRIPT_END.exec(text);
  return end ? text.slice(0, end.index + end[0].length) : text;
}
