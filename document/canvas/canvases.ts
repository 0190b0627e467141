import type { CanvasFrame, Commit } from "../../layers/commit/commit";
import { contains, inflated, isEmpty, rect } from "../../layers/geometry/rect";
import type { DocumentObserver } from "../dom/document";
import type { Element } from "../dom/element";
import type { Page } from "../page/page";
import { type Matrix, mapRect, product, scaling, translation } from "../svg/geometry/affine";
import { PageRasterizer } from "./bitmap/page-rasterizer";
import { blankBlock } from "./bitmap/pixel-blocks";
import { encodePng } from "./bitmap/png";
import { Recording } from "./bitmap/recording";
import { ResidentResources } from "./bitmap/resources";
import { Canvas, type ContextSettings } from "./canvas";
import type { CanvasRenderingContext2D } from "./context/context-2d";
import type { Figure } from "./context/figures";
import { ImageSources, invalidStateError, type SourceImage } from "./image-sources";
import { TextShaper } from "./text/text-shaper";

/** A point is tested by drawing one pixel around it, magnified this much. An edge through it then counts as a hit. */
const HIT_MAGNIFICATION = 64;

/** A page's canvases. It adds itself to the page, which never loads this code for itself. */
export class Canvases implements DocumentObserver {
  readonly text: TextShaper;
  readonly #images: ImageSources;
  readonly #byElement = new WeakMap<Element, Canvas>();
  /** Those that have a style, or had one in the last frame. The others live only as long as a script holds them. */
  readonly #shown = new Set<Canvas>();
  #rasterizer: PageRasterizer | undefined;

  constructor(private readonly page: Page) {
    this.text = new TextShaper(page);
    this.#images = new ImageSources(page, () => this.rasterizer);
    page.canvases = this;
    page.document.observers.push(this);
  }

  get rasterizer(): PageRasterizer {
    this.#rasterizer ??= new PageRasterizer(this.page.canvasEngine);
    return this.#rasterizer;
  }

  /** The settings of the first call stay. */
  contextOf(element: Element, settings: ContextSettings = {}): CanvasRenderingContext2D {
    let canvas = this.#byElement.get(element);
    if (!canvas) {
      canvas = new Canvas(element, settings, this);
      this.#byElement.set(element, canvas);
      this.noteChange(canvas);
    }
    return canvas.context;
  }

  /** Null for a canvas that has no pixels. */
  toPng(element: Element): Uint8Array | null {
    const canvas = this.#canvasOf(element);
    const { area, width, height } = canvas.bitmap;
    return isEmpty(area) ? null : encodePng(width, height, canvas.read(area));
  }

  /** What `drawImage` and `createPattern` take from an element now. Null while it has nothing to give. */
  sourceOf(element: Element): SourceImage | null {
    if (element.htmlName !== "canvas") return element.htmlName === "img" ? this.#images.imageOf(element) : null;
    const { bitmap, isOriginClean } = this.#canvasOf(element);
    const { width, height } = bitmap;
    if (width === 0 || height === 0) throw invalidStateError("The canvas has a width or a height of 0");
    const image = isEmpty(bitmap.area) ? null : bitmap.snapshot();
    return image && { imageAt: () => image, width, height, isOriginClean };
  }

  /** Whether a figure under a transform covers a point of the canvas. */
  hits(figure: Figure, matrix: Matrix, x: number, y: number): boolean {
    if (!contains(inflated(mapRect(matrix, figure.bounds), 1), rect(x, y, x + 0.5, y + 0.5))) return false;
    const recording = new Recording();
    recording.area = rect(0, 0, 1, 1);
    recording.list.transform(product(translation(0.5, 0.5), scaling(HIT_MAGNIFICATION), translation(-x, -y), matrix));
    figure.record(recording);
    const target = blankBlock(recording.area);
    this.rasterizer.play(recording, target);
    return target.pixels[0] !== 0;
  }

  warn(line: string): void {
    this.page.loader.diagnostics.warn(line);
  }

  noteChange(canvas: Canvas): void {
    if (!canvas.element.style) return;
    this.#shown.add(canvas);
    this.page.onChange();
  }

  styleChanged(element: Element): void {
    const canvas = element.htmlName === "canvas" ? this.#byElement.get(element) : undefined;
    if (canvas) this.#shown.add(canvas);
  }

  attributeChanged(element: Element, name: string): void {
    if (name === "width" || name === "height") this.#byElement.get(element)?.context.reset();
  }

  /** What has changed since the last commit. A canvas goes by the id of its node in the core. */
  take(): Required<Pick<Commit, "canvases" | "releasedStreams">> {
    const canvases: CanvasFrame[] = [];
    const releasedStreams: number[] = [];
    for (const canvas of this.#shown) {
      const { element, bitmap } = canvas;
      const id = element.isRendered && !isEmpty(bitmap.area) ? (element.mirror?.id ?? 0) : 0;
      if (id !== canvas.streamId) {
        if (canvas.streamId) releasedStreams.push(canvas.streamId);
        canvas.streamId = id;
        canvas.sentResources = new ResidentResources();
        bitmap.forgetSent();
      }
      const content = id && bitmap.takeChange(canvas.sentResources);
      if (content) canvases.push({ id, width: bitmap.width, height: bitmap.height, content });
      if (!element.style) this.#shown.delete(canvas);
    }
    return { canvases, releasedStreams };
  }

  /** One without a context is blank, and reading it gives it none. */
  #canvasOf(element: Element): Canvas {
    return this.#byElement.get(element) ?? new Canvas(element, {}, this);
  }
}
