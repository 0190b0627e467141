import type { LayerStats } from "../../compositor/stats";
import type { TreeName, TreeNode } from "../../document/page/tree-node";
import type { CanvasView } from "../../shell/browser/canvas-view.browser";
import { byId, create } from "./elements";

const ABOUT: Record<TreeName, string> = {
  render: "A RenderObject for each box that shows.",
  layers: "A RenderLayer for each box that stacks, clips or fades others.",
  graphics: "A GraphicsLayer for each buffer of pixels, with why it exists and what it costs.",
};

/** Lists one of the three trees, and lights up on the page the node under the pointer. */
export class TreeBrowser {
  name: TreeName = "graphics";
  readonly #list = byId("tree");
  readonly #memoryCells = new Map<number, HTMLElement>();

  async show(view: CanvasView): Promise<void> {
    const { name } = this;
    const top = await view.dump(name);
    const light = (index: number | null): void => view.threads.page.notify("highlight", name, index);
    this.#memoryCells.clear();
    const rows = this.#rowsOf(top, 0);
    for (const [index, row] of rows.entries()) {
      row.onpointerenter = row.onfocus = () => light(index);
      row.onblur = () => light(null);
    }
    this.#list.onpointerleave = ({ pointerType }) => pointerType === "mouse" && light(null);
    this.#list.replaceChildren(...rows);
    byId("tree-about").textContent = `${ABOUT[name]} Point at one to light it up.`;
  }

  showMemory(layers: readonly LayerStats[]): void {
    for (const { id, tileBytes } of layers) this.#memoryCells.get(id)?.replaceChildren(formatBytes(tileBytes));
  }

  #rowsOf({ class: name, id, node = "", rect, details, children }: TreeNode, depth: number): HTMLElement[] {
    const measure = create(
      "small",
      id === undefined ? `${Math.round(rect[2])} × ${Math.round(rect[3])}` : formatBytes(0),
    );
    if (id !== undefined) this.#memoryCells.set(id, measure);
    const row = create("li", create("b", name), create("code", node), measure);
    if (details.length > 0) row.append(create("p", details.join(" · ")));
    row.tabIndex = 0;
    row.style.setProperty("--depth", String(depth));
    return [row, ...children.flatMap((child) => this.#rowsOf(child, depth + 1))];
  }
}

function formatBytes(bytes: number): string {
  return bytes < 2 ** 20 ? `${Math.round(bytes / 2 ** 10)} KB` : `${(bytes / 2 ** 20).toFixed(1)} MB`;
}
