import type { Document } from "../../dom/document";
import type { Node } from "../../dom/node";

/** The classes that a document uses at one moment. Most rules of a framework's sheet need one that it does not. */
export class DocumentClasses {
  private used: Set<string> | undefined;

  constructor(private readonly document: Document) {}

  readonly has = (name: string): boolean => {
    this.used ??= new Set([...this.document.descendantElements()].flatMap(({ classes }) => classes));
    return this.used.has(name);
  };

  /** Whether a subtree that is new or has changed makes `has` wrong. */
  isOutdatedBy(root: Node): boolean {
    for (let node: Node | null = root; node && this.used; node = node.following(root)) {
      for (const name of node.isElement() ? node.classes : []) {
        if (!this.used.has(name)) return true;
      }
    }
    return false;
  }
}
