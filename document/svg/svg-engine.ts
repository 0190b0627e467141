import type { Rect } from "../../layers/geometry/rect";
import type { DocumentObserver } from "../dom/document";
import type { Element } from "../dom/element";
import type { Node } from "../dom/node";
import type { ImageStore } from "../images/image-store";
import type { NaturalSize } from "../images/natural-size";
import type { Diagnostics } from "../loading/diagnostics";
import type { Resource } from "../loading/resource";
import type { ResourceLoader } from "../loading/resource-loader";
import { withoutFragment } from "../loading/urls";
import type { StyleEngine } from "../style/style-engine";
import type { FontLibrary } from "../text/font-library";
import { mapRect } from "./geometry/affine";
import { elementAt } from "./hit-testing";
import { ImageDrawing } from "./image-drawing";
import { InlineDrawing } from "./inline-drawing";
import { LinkedDocuments, parseSvg } from "./linked-documents";
import { type Measurement, measure } from "./measure";
import { isOutermostSvg, isSvgElement, outermostSvgOf } from "./presentation-attributes";
import { References } from "./references";
import type { SceneHost } from "./scene";
import { Stencil } from "./stencil";

/** What SVG needs of the page. */
export interface SvgHost {
  readonly viewport: { readonly scale: number };
  readonly loader: ResourceLoader;
  readonly fonts: FontLibrary;
  readonly images: ImageStore;
  readonly styles: StyleEngine;
}

/** A page's drawings, inline and in images. It follows the document, and drops what each change makes stale. */
export class SvgEngine implements SceneHost, DocumentObserver {
  readonly viewport: SvgHost["viewport"];
  readonly diagnostics: Diagnostics;
  readonly fonts: FontLibrary;
  readonly images: ImageStore;
  readonly references = new References();
  readonly documents: LinkedDocuments;
  readonly #styles: StyleEngine;
  readonly #inline = new Map<Element, InlineDrawing>();
  readonly #stencils = new Map<Element, Stencil>();
  readonly #vectors = new Map<number, ImageDrawing>();
  /** What the drawings were built with. */
  #rules: StyleEngine["authorRules"];
  #fontGeneration: number;
  #hasNewLoads = false;

  constructor({ viewport, loader, fonts, images, styles }: SvgHost) {
    [this.viewport, this.diagnostics, this.fonts, this.images] = [viewport, loader.diagnostics, fonts, images];
    this.documents = new LinkedDocuments(loader, () => this.loaded());
    [this.#styles, this.#rules, this.#fontGeneration] = [styles, styles.authorRules, fonts.generation];
    styles.document.observers.push(this);
  }

  /** Made on first use. */
  drawingOf(svg: Element): InlineDrawing {
    const drawing = this.#inline.get(svg) ?? new InlineDrawing(svg, this.#styles, this);
    this.#inline.set(svg, drawing);
    return drawing;
  }

  removeDrawing(svg: Element): void {
    this.#inline.get(svg)?.scene.dispose();
    this.#inline.delete(svg);
  }

  /** After layout. Null for an element that is in no drawing with a box. */
  measure(element: Element): Measurement | null {
    const svg = outermostSvgOf(element);
    const drawing = svg && this.#inline.get(svg);
    return drawing ? measure(drawing.view, element) : null;
  }

  /** The bounds of an element in CSS pixels of its drawing's content box. */
  boundsOf(element: Element): Rect | null {
    const measured = this.measure(element);
    return measured && mapRect(measured.toRoot, measured.box);
  }

  /** What is at a point of a drawing's content box, in CSS pixels. Null where it is bare. */
  elementAt(svg: Element, x: number, y: number): Element | null {
    const drawing = this.#inline.get(svg);
    return drawing ? elementAt(drawing.view, [x, y]) : null;
  }

  stencilOf(node: Node | undefined): Stencil | undefined {
    return node?.isElement() ? this.#stencils.get(node) : undefined;
  }

  /** In place of any that it had. `onChange` is called now, and whenever it needs painting again. */
  addStencil(element: Element, onChange: () => void): void {
    this.removeStencil(element);
    this.#stencils.set(element, new Stencil(element, this.#styles, this, onChange));
    onChange();
  }

  removeStencil(element: Element): void {
    this.#stencils.get(element)?.scene.dispose();
    this.#stencils.delete(element);
  }

  /** `onChange` is called when the image needs painting again. */
  async addImage(
    id: number,
    url: string,
    resource: Resource,
    onChange: (size: NaturalSize) => void,
  ): Promise<NaturalSize> {
    const root = (await parseSvg(resource, this.diagnostics)).documentElement;
    if (!root || !isSvgElement(root, "svg")) throw new Error("its root is not <svg> in the SVG namespace");
    const fragment = url.slice(withoutFragment(url).length + 1);
    const drawing: ImageDrawing = new ImageDrawing(root, fragment, this, () => onChange(drawing.naturalSize));
    this.#vectors.set(id, drawing);
    return drawing.naturalSize;
  }

  vectorImage(id: number): ImageDrawing | undefined {
    return this.#vectors.get(id);
  }

  /** False if it is not one of its own. */
  removeImage(id: number): boolean {
    this.#vectors.get(id)?.dispose();
    return this.#vectors.delete(id);
  }

  loaded(): void {
    this.#hasNewLoads = true;
  }

  /** Once styles are resolved, and before they are attached. */
  update(): void {
    const hasLoads = this.#hasNewLoads || this.#fontGeneration !== this.fonts.generation;
    // A new rule may match what is used from under `display: none`, which has no style to change.
    const hasRules = this.#rules !== this.#styles.authorRules;
    [this.#hasNewLoads, this.#fontGeneration, this.#rules] = [false, this.fonts.generation, this.#styles.authorRules];
    if (!hasLoads && !hasRules) return;
    // An image within another came later, and is needed first.
    for (const { scene } of [...this.#vectors.values()].reverse()) if (hasLoads && scene.dependsOnLoads) scene.reset();
    for (const { scene } of [...this.#inline.values(), ...this.#stencils.values()])
      if (hasRules || scene.dependsOnLoads) scene.reset();
  }

  nodeInserted(node: Node, parent: Node): void {
    this.#changed(parent);
    for (let inner: Node | null = node; inner; inner = inner.following(node)) {
      if (inner.isElement() && inner.id && isSvgElement(inner)) this.references.ownerChanged(inner.id, inner.document);
    }
  }

  nodeRemoved(node: Node, parent: Node): void {
    this.nodeInserted(node, parent);
  }

  dataChanged(node: Node): void {
    this.#changed(node.parent);
  }

  attributeChanged(element: Element, name: string, oldValue: string | null): void {
    this.#changed(element);
    if (name !== "id" || !isSvgElement(element)) return;
    for (const id of [oldValue ?? "", element.id]) this.references.ownerChanged(id, element.document);
  }

  styleChanged(element: Element): void {
    this.#changed(element);
  }

  #changed(node: Node | null): void {
    const chain: Element[] = [];
    for (
      let element = node?.isElement() ? node : null;
      element && isSvgElement(element);
      element = element.parentElement
    ) {
      chain.push(element);
      if (element.id) this.references.contentChanged(element.id);
      if (isOutermostSvg(element)) this.#inline.get(element)?.changed(chain);
    }
  }
}
