import type { Size } from "../../layers/geometry/rect";
import type { Document } from "../dom/document";
import type { Element } from "../dom/element";
import type { ImageStore, PageImage } from "../images/image-store";
import type { Diagnostics } from "../loading/diagnostics";
import { decodePath, describeUrl, withoutFragment } from "../loading/urls";
import type { ComputedStyle } from "../style/computed/computed-style";
import type { StyleEngine } from "../style/style-engine";
import type { FontLibrary } from "../text/font-library";
import { buildElement, reportUnsupported } from "./elements/element";
import { Site } from "./elements/site";
import { type Graphic, stacked } from "./graphics/graphic";
import type { LinkedDocuments } from "./linked-documents";
import type { References, Referrer } from "./references";

/** References can multiply a few elements without end. This bounds the elements that one build reaches through them. */
const MAX_REFERENCED_ELEMENTS = 100_000;
const MAX_DEPTH = 128;
/** Past this many, the ids that a scene has asked for are found afresh, so that those it no longer uses are dropped. */
const MAX_IDS = 10_000;

/** What the scenes of one page share. */
export interface SceneHost {
  readonly viewport: { readonly scale: number };
  readonly diagnostics: Diagnostics;
  readonly fonts: FontLibrary;
  readonly images: ImageStore;
  readonly references: References;
  readonly documents: LinkedDocuments;
  vectorImage(id: number): { graphicAt(size: Size): Graphic | null } | undefined;
  /** An image or a linked document has arrived. */
  loaded(): void;
}

/** Builds the graphics of one outermost `<svg>`, and keeps those of elements that have not changed. */
export class Scene implements Referrer {
  /** It has text, images or links to other files, and so changes when something loads. */
  dependsOnLoads = false;
  /** How many times it has built an element. */
  builtCount = 0;
  #built = new WeakMap<Element, { readonly viewport: Size; readonly graphic: Graphic | null }>();
  readonly #images = new Map<Element, PageImage>();
  #referencedCount = 0;

  constructor(
    private readonly root: Element,
    readonly styles: StyleEngine,
    readonly host: SceneHost,
    /** That of an image may load only `data:` URLs. */
    private readonly isImage: boolean,
    private readonly onReset: () => void,
  ) {}

  /** Starts a build. */
  rootSite(viewport: Size): Site {
    if (this.host.references.countOf(this) > MAX_IDS) this.#forgetAll();
    this.#referencedCount = 0;
    for (const element of this.#images.keys()) if (!isConnected(element)) this.#releaseImage(element);
    const setting = { viewport, isInClipPath: false, isCopy: false, isReferenced: false, context: null };
    const site = new Site(this, this.root, this.styleOf(this.root), setting, null);
    reportUnsupported(site);
    return site;
  }

  graphicOf(site: Site): Graphic | null {
    const { viewport, isReferenced } = site.setting;
    const known = isReferenced ? undefined : this.#built.get(site.element);
    if (known?.viewport.width === viewport.width && known.viewport.height === viewport.height) return known.graphic;
    if (!this.admits(site, isReferenced)) return null;
    this.builtCount++;
    reportUnsupported(site);
    const graphic = buildElement(site);
    if (!isReferenced) this.#built.set(site.element, { viewport, graphic });
    return graphic;
  }

  /** Of the children. */
  contentOf(site: Site): Graphic | null {
    if (site.setting.isReferenced && this.#referencedCount > MAX_REFERENCED_ELEMENTS) return null;
    return stacked(site.children().map((child) => this.graphicOf(child)));
  }

  /** Whether the limits allow one more element at `site`. */
  admits(site: Site, isReferenced: boolean): boolean {
    const isTooDeep = site.depth > MAX_DEPTH;
    if (!isTooDeep && !(isReferenced && ++this.#referencedCount > MAX_REFERENCED_ELEMENTS)) return true;
    const limit = isTooDeep
      ? `${MAX_DEPTH} levels`
      : `${MAX_REFERENCED_ELEMENTS} elements through <use> and other references`;
    this.host.diagnostics.warn(`Reached the limit of ${limit} in an SVG drawing`);
    return false;
  }

  /** Even under `display: none`, where gradients and symbols are often kept. */
  styleOf(element: Element): ComputedStyle {
    return (
      element.style ?? this.styles.styleUnder(element, element.parentElement && this.styleOf(element.parentElement))
    );
  }

  find(id: string, document: Document): Element | null {
    return this.host.references.find(decodePath(id), document, this);
  }

  /** What an `href` or a `url()` names, in its own document or in another. */
  findLinked({ href, element: { document } }: Pick<Site, "href" | "element">): Element | null {
    const hash = href.indexOf("#");
    if (hash === 0) return this.find(href.slice(1), document);
    const url = withoutFragment(document.resolveUrl(href) ?? "");
    if (!url || this.isImage) return null;
    this.dependsOnLoads = true;
    const target = url === withoutFragment(document.url) ? document : this.host.documents.get(url, document);
    return target && (hash < 0 ? target.documentElement : this.find(href.slice(hash + 1), target));
  }

  /** Null until it has loaded. */
  imageOf({ href, element }: Site): PageImage | null {
    const url = element.document.resolveUrl(href);
    if (this.#images.get(element)?.url !== url) this.#releaseImage(element);
    if (!url || (this.isImage && !url.startsWith("data:"))) return null;
    this.dependsOnLoads = true;
    let image = this.#images.get(element);
    if (!image) {
      image = this.host.images.acquire(url);
      this.#images.set(element, image);
      if (image.state === "loading") void image.settled.then(() => this.host.loaded());
    }
    return image.state === "loaded" ? image : null;
  }

  ignore({ localName, document }: Element): void {
    this.host.diagnostics.ignore("element", localName, describeUrl(document.url));
  }

  /** For an element that has changed, and for each one above it. */
  forget(element: Element): void {
    this.#built.delete(element);
  }

  reset(): void {
    this.#forgetAll();
    this.onReset();
  }

  dispose(): void {
    this.host.references.forget(this);
    for (const element of this.#images.keys()) this.#releaseImage(element);
  }

  #forgetAll(): void {
    this.#built = new WeakMap();
    this.host.references.forget(this);
  }

  #releaseImage(element: Element): void {
    const image = this.#images.get(element);
    if (image) this.host.images.release(image.id);
    this.#images.delete(element);
  }
}

function isConnected(element: Element): boolean {
  let node = element.flatParent;
  while (node?.flatParent) node = node.flatParent;
  return node === element.document;
}
