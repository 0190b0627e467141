import type { TreeModule } from "../../core-wasm/host/tree-module";
import { NodeKind } from "../../core-wasm/render-tree/node-kind";
import type { DocumentObserver } from "../dom/document";
import { type Element, ElementState, PseudoElement } from "../dom/element";
import { renderedChildren } from "../dom/flat-tree";
import { MAX_CHARACTERS } from "../dom/limits";
import { parseNonNegativeInteger, parsePositiveInteger } from "../dom/microsyntaxes";
import { Dirty, type Node } from "../dom/node";
import type { ImageStore } from "../images/image-store";
import type { NaturalSize } from "../images/natural-size";
import type { ComputedStyle } from "../style/computed/computed-style";
import { StyleUploader } from "../style/computed/style-uploader";
import type { StyleEngine } from "../style/style-engine";
import { ImageContent } from "./image-content";
import { canvasContent, sizeOf, videoContent } from "./media-content";
import { Mirror, type MirrorNode } from "./mirror";
import { isReplacedKind, nodeKindOf } from "./node-kinds";
import type { ContentFactories } from "./replaced-content";

const MIRROR_BITS = Dirty.Mirror | Dirty.MirrorChildren | Dirty.DescendantMirror;

/** The document's half of stage 2: tells the core what has changed in the styled flat tree. */
export class Attachment implements DocumentObserver {
  readonly contentFactories: ContentFactories;
  private readonly mirror: Mirror;
  private readonly uploader: StyleUploader;
  private readonly videoSizes = new WeakMap<Element, NaturalSize>();
  private viewport: StyleEngine["viewport"];

  constructor(
    private readonly styles: StyleEngine,
    private readonly tree: TreeModule,
    images: ImageStore,
  ) {
    const { document } = styles;
    const host = { images, viewport: styles.viewport };
    this.viewport = { ...styles.viewport };
    this.uploader = new StyleUploader(tree, styles.computer);
    tree.exports.setDeviceScale(this.viewport.scale);
    tree.exports.setQuirks(document.mode === "quirks", document.mode === "limited-quirks");
    this.mirror = new Mirror(document, tree);
    this.contentFactories = {
      [NodeKind.Image]: (element) => new ImageContent(element, host),
      [NodeKind.Video]: (element) => videoContent(new ImageContent(element, host), () => this.videoSizes.get(element)),
      [NodeKind.Canvas]: canvasContent,
    };
    document.observers.push(this);
  }

  update(): void {
    this.followViewport();
    if (!(this.styles.document.dirty & MIRROR_BITS)) return;
    this.visit(this.mirror.root);
    this.mirror.recycleIds();
    this.uploader.release(
      this.styles.sweep(() => [...this.mirror.all()].flatMap(({ content }) => [...(content?.heldStyles ?? [])])),
    );
  }

  /** After layout. True if there is more to style or to attach, as when a query container has a new size. */
  updateContainers(): boolean {
    this.styles.containers.measure(({ mirror }) => {
      const [width, height] = [0, 1].map((axis) =>
        mirror ? this.tree.exports.contentSizeOfNode(mirror.id, axis) : -1,
      );
      return width < 0 ? null : { width, height };
    });
    return this.styles.document.dirty !== 0;
  }

  /** The id under which the core knows a style. It uses the inbox. */
  styleId(style: ComputedStyle): number {
    return this.uploader.idOf(style);
  }

  setVideoSize(video: Element, width: number, height: number): void {
    this.videoSizes.set(video, sizeOf(width, height));
    video.markMirrorDirty(Dirty.Mirror);
  }

  nodeOf(id: number): Node | undefined {
    return this.mirror.get(id)?.node;
  }

  describeNode(id: number): string {
    const node = this.nodeOf(id);
    if (!node?.isElement()) return node?.isText() ? "#text" : "#document";
    if (node instanceof PseudoElement) return `${node.origin.describe()}::${node.name}`;
    return node.partName ? `::${node.partName}` : node.describe();
  }

  nodeInserted(node: Node, parent: Node): void {
    (node.flatParent ?? parent).markMirrorDirty(Dirty.MirrorChildren);
  }

  nodeRemoved(node: Node, parent: Node): void {
    (node.mirror?.parent?.node ?? parent).markMirrorDirty(Dirty.MirrorChildren);
    if (node.mirror) this.mirror.destroy(node.mirror);
  }

  nodeReassigned(node: Node): void {
    if (node.parent) this.nodeRemoved(node, node.parent);
    node.flatParent?.markMirrorDirty(Dirty.MirrorChildren);
  }

  slotChanged(slot: Element): void {
    slot.markMirrorDirty(Dirty.MirrorChildren);
  }

  dataChanged(node: Node): void {
    node.markMirrorDirty(Dirty.Mirror);
  }

  attributeChanged(element: Element, name: string): void {
    const isSource = element.htmlName === "source" && element.parentElement?.htmlName === "picture";
    for (const changed of isSource ? element.parentElement.childElements() : [element]) {
      if (/^(src|srcset|data)$/.test(name)) changed.setState(ElementState.BrokenImage, false);
      changed.markMirrorDirty(Dirty.Mirror);
    }
  }

  /** The core holds device pixels, and an image's source may depend on the viewport. */
  private followViewport(): void {
    const { width, height, scale } = this.styles.viewport;
    const old = this.viewport;
    if (width === old.width && height === old.height && scale === old.scale) return;
    this.viewport = { width, height, scale };
    if (scale !== old.scale) {
      this.tree.exports.setDeviceScale(scale);
      this.uploader.reset();
    }
    for (const { node, content } of this.mirror.all())
      if (content || scale !== old.scale) node.markMirrorDirty(Dirty.Mirror);
  }

  private visit(mirror: MirrorNode): void {
    const { node } = mirror;
    const { dirty } = node;
    node.dirty &= ~MIRROR_BITS;
    if (dirty & Dirty.Mirror) this.send(mirror);
    if (isReplacedKind(mirror.kind)) {
      this.sendContent(mirror);
    } else if (
      dirty & Dirty.MirrorChildren ||
      (dirty & Dirty.DescendantMirror && mirror.children.some(hasChangedKind))
    ) {
      this.updateChildren(mirror);
    } else if (dirty & Dirty.DescendantMirror) {
      for (const child of mirror.children) if (child.node.dirty & MIRROR_BITS) this.visit(child);
    }
  }

  /** A node that moves is destroyed as it leaves, so the children that remain are still in order. */
  private updateChildren(parent: MirrorNode): void {
    const { firstLines } = this.styles;
    const nodes: Node[] = [];
    for (const node of renderedChildren(parent.node)) {
      const letter = firstLines.letterOf(node);
      if (letter) nodes.push(letter);
      nodes.push(node);
    }
    if (parent.children.length > 0) {
      const wanted = new Set(nodes);
      for (const child of parent.children)
        if (!wanted.has(child.node) || hasChangedKind(child)) this.mirror.destroy(child);
    }
    const kept = parent.children.filter((child) => child.isLive);
    let next = 0;
    parent.children = nodes.map((node) =>
      node === kept[next]?.node ? kept[next++] : this.create(node, parent, kept[next]),
    );
    for (const child of parent.children) if (child.node.dirty & MIRROR_BITS) this.visit(child);
  }

  private create(node: Node, parent: MirrorNode, next: MirrorNode | undefined): MirrorNode {
    // It may have come from another slot.
    if (node.mirror) this.mirror.destroy(node.mirror);
    const mirror = this.mirror.create(node, nodeKindOf(node), parent, next);
    if (node.isElement()) mirror.content = this.contentFactories[mirror.kind]?.(node) ?? null;
    node.dirty |= node.isElement() ? Dirty.Mirror | Dirty.MirrorChildren : Dirty.Mirror;
    return mirror;
  }

  private send(mirror: MirrorNode): void {
    const { id, node } = mirror;
    const { firstLines } = this.styles;
    const core = this.tree.exports;
    if (node.isText()) {
      const text = node.data.slice(firstLines.letterOf(node)?.textContent.length);
      if (!this.mirror.setText(mirror, text))
        this.styles.warn(`Reached the limit of ${MAX_CHARACTERS} characters of text, and left out the rest`);
    } else if (node.isElement() && node.style) {
      core.setNodeStyle(id, this.styleId(node.style));
      const firstLine = firstLines.lineStyleOf(node);
      core.setFirstLineStyle(id, firstLine ? this.styleId(firstLine) : 0);
      const spans = tableSpansOf(node);
      if (spans && spans.join() !== mirror.spans) core.setTableSpans(id, ...spans);
      if (spans) mirror.spans = spans.join();
    }
  }

  private sendContent(mirror: MirrorNode): void {
    const { id, node, content } = mirror;
    for (const child of node.children()) forgetChanges(child);
    if (!content) return;
    const { imageId = 0, size } = content.update(id);
    const shown = [imageId, size.width, size.height, size.ratio, this.viewport.scale].join();
    if (shown !== mirror.shown) this.tree.exports.setReplacedContent(id, imageId, size.width, size.height, size.ratio);
    mirror.shown = shown;
    if (nodeKindOf(node) !== mirror.kind) node.markMirrorDirty(Dirty.Mirror);
  }
}

function hasChangedKind({ node, kind, isLive }: MirrorNode): boolean {
  return !isLive || ((node.dirty & Dirty.Mirror) !== 0 && nodeKindOf(node) !== kind);
}

/** What is below a replaced element has no mirror, and its next change must reach that element again. */
function forgetChanges(node: Node): void {
  if (!(node.dirty & MIRROR_BITS)) return;
  node.dirty &= ~MIRROR_BITS;
  for (const child of node.children()) forgetChanges(child);
}

function tableSpansOf(element: Element): [columns: number, rows: number] | null {
  const isCell = element.htmlName === "td" || element.htmlName === "th";
  if (!isCell && element.htmlName !== "col" && element.htmlName !== "colgroup") return null;
  const columns = parsePositiveInteger(element.getAttribute(isCell ? "colspan" : "span")) ?? 1;
  return [columns, (isCell ? parseNonNegativeInteger(element.getAttribute("rowspan")) : null) ?? 1];
}
