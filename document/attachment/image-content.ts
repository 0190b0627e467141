import type { Viewport } from "../css/conditions/features";
import { type Element, ElementState } from "../dom/element";
import { Dirty } from "../dom/node";
import type { ImageStore, PageImage } from "../images/image-store";
import type { NaturalSize } from "../images/natural-size";
import { type ImageSource, imageSourceOf } from "./image-source";
import type { ReplacedContent, ShownContent } from "./replaced-content";

const EMPTY: NaturalSize = { width: 0, height: 0, ratio: -1 };
/** The room that browsers leave for their icon of a broken image. */
const BROKEN: NaturalSize = { width: 16, height: 16, ratio: -1 };

/** The image of an `<img>`, or of any element that shows one. The old image stays until the new one has loaded. */
export class ImageContent implements ReplacedContent {
  private wanted: PageImage | null = null;
  private shown: { readonly image: PageImage; readonly density: number } | null = null;

  constructor(
    private readonly element: Element,
    private readonly host: { readonly images: ImageStore; readonly viewport: Viewport },
  ) {}

  update(): ShownContent {
    const { element } = this;
    const source = imageSourceOf(element, this.host.viewport);
    if (source?.url !== this.wanted?.url || (source?.cors ?? null) !== (this.wanted?.cors ?? null))
      this.request(source);
    const { wanted } = this;
    if (wanted?.state !== "loading") {
      this.show(source && wanted?.state === "loaded" ? { image: wanted, density: source.density } : null);
      element.setState(ElementState.BrokenImage, !this.shown);
    }
    if (!this.shown)
      return {
        size: wanted?.state === "broken" && !element.hasAttribute("alt") && element.partName === null ? BROKEN : EMPTY,
      };
    const { image, density } = this.shown;
    const { width, height, ratio } = image.naturalSize;
    return { imageId: image.id, size: { width: width / density, height: height / density, ratio } };
  }

  dispose(): void {
    this.request(null);
    this.show(null);
  }

  private request(source: ImageSource | null): void {
    const { images } = this.host;
    if (this.wanted) images.release(this.wanted.id);
    this.wanted = source && images.acquire(source.url, source.cors);
    if (this.wanted?.state === "loading")
      void this.wanted.settled.then(() => this.element.markMirrorDirty(Dirty.Mirror));
  }

  private show(shown: ImageContent["shown"]): void {
    const { images } = this.host;
    if (shown) images.acquire(shown.image.url, shown.image.cors);
    if (this.shown) images.release(this.shown.image.id);
    this.shown = shown;
  }
}
