import { Parser, parseFragment } from "parse5";
import type { Document, DocumentObserver } from "../../dom/document";
import type { Element } from "../../dom/element";
import type { DocumentFragment } from "../../dom/node";
import { type Nodes, treeAdapterFor } from "../../html/parse-html";

/** The HTML parser, fed a piece at a time. */
export class HtmlStream {
  readonly #parser: Parser<Nodes>;
  #closedScript: Element | null = null;

  /** `observer` hears of the parser's own mutations alone. */
  constructor(
    private readonly document: Document,
    private readonly observer: DocumentObserver,
  ) {
    const treeAdapter = treeAdapterFor(document);
    const { onItemPop } = treeAdapter;
    treeAdapter.onItemPop = (element, newTop) => {
      onItemPop?.(element, newTop);
      if (element.isElement() && element.localName === "script") this.#closedScript = element;
    };
    this.#parser = new Parser({ treeAdapter, scriptingEnabled: true }, document);
  }

  /** Gives the script element that the piece ends, if it ends one. */
  write(piece: string, isLast = false): Element | null {
    const { observers } = this.document;
    this.#closedScript = null;
    observers.push(this.observer);
    this.#parser.tokenizer.write(piece, isLast);
    observers.splice(observers.indexOf(this.observer), 1);
    return this.#closedScript;
  }
}

/** https://html.spec.whatwg.org/#html-fragment-parsing-algorithm. The nodes belong to `owner`. */
export function parseHtmlFragment(
  markup: string,
  context: Element,
  owner: Document,
  scriptingEnabled: boolean,
): DocumentFragment {
  return parseFragment<Nodes>(context, markup, { treeAdapter: treeAdapterFor(owner), scriptingEnabled });
}
