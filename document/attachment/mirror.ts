import type { TreeModule } from "../../core-wasm/host/tree-module";
import { NodeKind } from "../../core-wasm/render-tree/node-kind";
import type { Node } from "../dom/node";
import type { ReplacedContent } from "./replaced-content";

/** The core's copy of a node of the flat tree. */
export class MirrorNode {
  /** May hold some that have been destroyed since the list was last brought up to date. */
  children: MirrorNode[] = [];
  content: ReplacedContent | null = null;
  /** What the core was last told, where telling it again would cost a layout. */
  spans = "1,1";
  shown = "";

  constructor(
    readonly id: number,
    readonly node: Node,
    readonly kind: NodeKind,
    readonly parent: MirrorNode | null,
  ) {
    node.mirror = this;
  }

  get isLive(): boolean {
    return this.node.mirror === this;
  }
}

/** Makes and destroys the core's nodes, and keeps their ids dense. */
export class Mirror {
  readonly root: MirrorNode;
  private readonly byId: (MirrorNode | undefined)[];
  private readonly freeIds: number[] = [];
  private retiredIds: number[] = [];

  constructor(
    document: Node,
    private readonly tree: TreeModule,
  ) {
    this.root = new MirrorNode(0, document, NodeKind.Element, null);
    this.byId = [this.root];
  }

  get(id: number): MirrorNode | undefined {
    return this.byId[id];
  }

  *all(): Iterable<MirrorNode> {
    for (const mirror of this.byId) if (mirror) yield mirror;
  }

  create(node: Node, kind: NodeKind, parent: MirrorNode, next: MirrorNode | undefined): MirrorNode {
    const mirror = new MirrorNode(this.freeIds.pop() ?? this.byId.length, node, kind, parent);
    this.byId[mirror.id] = mirror;
    this.tree.exports.createNode(mirror.id, kind);
    this.tree.exports.insertNode(mirror.id, parent.id, next?.id ?? 0);
    return mirror;
  }

  destroy(mirror: MirrorNode): void {
    if (!mirror.isLive) return;
    this.forget(mirror);
    this.tree.exports.destroyNode(mirror.id);
  }

  /** Ids rest until this is called, so that no node takes over the layers and scroll offset of one that it replaces. */
  recycleIds(): void {
    for (const id of this.retiredIds) this.freeIds.push(id);
    this.retiredIds = [];
  }

  private forget(mirror: MirrorNode): void {
    for (const child of mirror.children) if (child.isLive) this.forget(child);
    mirror.content?.dispose?.();
    mirror.node.mirror = null;
    this.byId[mirror.id] = undefined;
    this.retiredIds.push(mirror.id);
  }
}
