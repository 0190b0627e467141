export const TREE_NAMES = ["render", "layers", "graphics"] as const;

/** The RenderTree, the RenderLayer tree or the GraphicsLayer tree. */
export type TreeName = (typeof TREE_NAMES)[number];

export interface TreeNode {
  /** `RenderBlock`, `RenderLayer`, `GraphicsLayer` and so on. */
  readonly class: string;
  /** Only a GraphicsLayer has one. It stays the same for as long as the layer lives. */
  readonly id?: number;
  /** What it stands for, such as `div#clock.large`. An anonymous box has none. */
  readonly node?: string;
  /** In the page, in CSS pixels, before transforms. */
  readonly rect: readonly [x: number, y: number, width: number, height: number];
  /** What sets it apart. For a layer, why it exists. */
  readonly details: readonly string[];
  readonly children: readonly TreeNode[];
}

/** One indented line a node. */
export function formatTree({ class: name, node, rect, details, children }: TreeNode, indent = ""): string {
  const [x, y, width, height] = rect;
  const parts = [name, node, `(${x}, ${y}) ${width}x${height}`, details.length > 0 && `[${details.join(", ")}]`];
  const below = children.map((child) => formatTree(child, `${indent}  `));
  return `${indent}${parts.filter(Boolean).join(" ")}\n${below.join("")}`;
}
