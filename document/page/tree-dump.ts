import type { Page } from "./page";
import type { TreeName, TreeNode } from "./tree-node";

/** As the core describes a node: by the id of its DOM node, and in device pixels. */
export interface CoreNode extends Omit<TreeNode, "node" | "children"> {
  readonly node?: number;
  readonly children: readonly CoreNode[];
}

const DESCRIBERS = {
  render: "describeRenderTree",
  layers: "describeRenderLayers",
  graphics: "describeGraphicsLayers",
} as const;

export function describeInCore({ tree }: Page, name: TreeName): CoreNode {
  return JSON.parse(tree.readString(tree.exports[DESCRIBERS[name]]()));
}

export function dumpTree(page: Page, name: TreeName): TreeNode {
  const { attachment, viewport } = page;
  const toCssPixels = (length: number): number => Math.round((length / viewport.scale) * 100) / 100;
  const translate = ({ node, rect, children, ...rest }: CoreNode): TreeNode => ({
    ...rest,
    ...(node ? { node: attachment.describeNode(node) } : {}),
    rect: [toCssPixels(rect[0]), toCssPixels(rect[1]), toCssPixels(rect[2]), toCssPixels(rect[3])],
    children: children.map(translate),
  });
  return translate(describeInCore(page, name));
}
