import type { Size } from "../../layers/geometry/rect";
import { type Element, ElementState } from "../dom/element";
import type { NaturalSize } from "../images/natural-size";
import { ResourceLoader } from "../loading/resource-loader";
import { decodePath } from "../loading/urls";
import { StyleEngine } from "../style/style-engine";
import type { FontDescription } from "../text/font-description";
import { Drawing } from "./drawing";
import { withEffects } from "./elements/element";
import { sizeOf } from "./elements/viewports";
import { sized } from "./geometry/boxes";
import { clipped, flooded, type Graphic, isolated, stacked, transformed } from "./graphics/graphic";
import { naturalSizeOf } from "./natural-size";
import { isSvgElement } from "./presentation-attributes";
import { Scene, type SceneHost } from "./scene";
import { parseViewBox, viewBoxTransform } from "./syntax/view-box";

const DEFAULT_SIZE = { width: 300, height: 150 };
const NO_FILES = { fetch: () => Promise.reject(new Error("an SVG image may load only data: URLs")) };

/** https://svgwg.org/specs/integration/#secure-static-mode: an SVG file as an image, with a cascade of its own. */
export class ImageDrawing extends Drawing {
  readonly scene: Scene;
  readonly naturalSize: NaturalSize;
  readonly #fontIds: number[] = [];

  /** `fragment` is that of its URL, which may name a `<view>` or the `:target`. */
  constructor(
    private readonly root: Element,
    fragment: string,
    host: SceneHost,
    onChange: () => void,
  ) {
    super();
    this.#follow(fragment ? root.document.getElementById(decodePath(fragment)) : null);
    const styles = this.#styleEngine(host);
    styles.resolve();
    this.naturalSize = naturalSizeOf(root);
    this.scene = new Scene(root, styles, host, true, () => {
      this.#prepare();
      onChange();
    });
    this.#prepare();
  }

  graphicAt(size: Size): Graphic | null {
    const { width, height } = this.naturalSize;
    const viewport = sized(0, 0, size.width, size.height);
    const ownViewBox = parseViewBox(this.root.getAttribute("viewBox"));
    // As in browsers, an image with a size and no viewBox stretches like a bitmap.
    const viewBox = ownViewBox ?? sized(0, 0, width > 0 ? width : size.width, height > 0 ? height : size.height);
    const fit = ownViewBox ? this.root.getAttribute("preserveAspectRatio") : "none";
    const site = this.scene.rootSite(sizeOf(viewBox));
    const content = site.style.get("display") === "none" ? null : this.scene.contentOf(site);
    const background = site.color(site.style.get("background-color"));
    const whole = stacked([
      background >>> 24 ? flooded(viewport, background) : null,
      content && transformed(content, viewBoxTransform(viewBox, fit, viewport)),
    ]);
    return whole && isolated(clipped(withEffects(whole, site, site.style.get("opacity")), viewport));
  }

  dispose(): void {
    this.scene.dispose();
    for (const id of this.#fontIds) this.scene.host.fonts.release(id);
  }

  /** Builds it before it is painted, so that the page knows in time which fonts and images to wait for. */
  #prepare(): void {
    const { width, height } = this.naturalSize;
    this.dropRecording();
    this.graphicAt(width > 0 && height > 0 ? { width, height } : DEFAULT_SIZE);
  }

  #follow(target: Element | null): void {
    target?.setState(ElementState.Target, true);
    if (!target || !isSvgElement(target, "view")) return;
    for (const name of ["viewBox", "preserveAspectRatio"]) {
      this.root.setAttribute(name, target.getAttribute(name) ?? this.root.getAttribute(name));
    }
  }

  /** It borrows the page's fonts, and declares none. */
  #styleEngine({ fonts, diagnostics, viewport }: SceneHost): StyleEngine {
    const intern = (description: FontDescription): number =>
      this.#fontIds[this.#fontIds.push(fonts.intern(description)) - 1];
    return new StyleEngine(this.root.document, {
      viewport: { ...DEFAULT_SIZE, scale: viewport.scale },
      loader: new ResourceLoader(NO_FILES, diagnostics),
      fonts: {
        intern,
        release: () => {},
        unitsOf: (description) => fonts.unitsOf(description),
        primaryMetrics: (id, scale) => fonts.primaryMetrics(id, scale),
        setFontFaces: () => {},
      },
      images: { acquire: () => ({ id: 0 }), release: () => {} },
    });
  }
}
