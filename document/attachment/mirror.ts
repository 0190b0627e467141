import type { TreeModule } from "../../core-wasm/host/tree-module";
import { NodeKind } from "../../core-wasm/render-tree/node-kind";
import { MAX_CHARACTERS } from "../dom/limits";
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
  textLength = 0;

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
  private textLength = 0;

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

  /** False if the page's limit on text has cut it short. */
  setText(mirror: MirrorNode, text: string): boolean {
    const others = this.textLength - mirror.textLength;
    const kept = text.slice(0, MAX_CHARACTERS - others);
    mirror.textLength = kept.length;
    this.textLength = others + kept.length;
    this.tree.sendText(kept);
    this.tree.exports.setNodeText(mirror.id, kept.length);
    return kept.length === text.length;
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
    this.textLength -= mirror.textLength;
    mirror.node.mirror = null;
    this.byId[mirror.id] = undefined;
    this.retiredIds.push(mirror.id);
  }
}
