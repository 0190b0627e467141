import { Element } from "../dom/element";
import type { Node } from "../dom/node";
import type { Page } from "./page";
import { type CoreNode, describeInCore } from "./tree-dump";
import type { TreeName } from "./tree-node";

const LIT =
  "outline: 0.3vw solid #ff3ea5 !important; outline-offset: -0.3vw !important; box-shadow: inset 0 0 0 100vmax #ff3ea540 !important";

/** Lights up an element for an inspector. It does so with a style, which follows every transform and scroll. */
export class Highlight {
  #restore: (() => void) | undefined;

  constructor(private readonly page: Page) {}

  /** `index` counts a tree's nodes in the order of its dump. Null lights up none. */
  moveTo(tree: TreeName, index: number | null): void {
    this.#restore?.();
    this.#restore = undefined;
    const element = index === null ? undefined : this.#elementsOf(describeInCore(this.page, tree))[index];
    if (element) {
      const style = element.getAttribute("style");
      element.setAttribute("style", `${style ?? ""}; ${LIT}`);
      this.#restore = () => (style === null ? element.removeAttribute("style") : element.setAttribute("style", style));
    }
    this.page.onChange();
  }

  /** Text and anonymous boxes count as the element that they are in. */
  #elementsOf({ node, children }: CoreNode, around = this.page.document.documentElement): (Element | null)[] {
    const own: Node | undefined = node ? this.page.attachment.nodeOf(node) : undefined;
    const element = own instanceof Element ? own : around;
    return [element, ...children.flatMap((child) => this.#elementsOf(child, element))];
  }
}
