import { TreeModule } from "../../core-wasm/host/tree-module";
import { NodeKind } from "../../core-wasm/render-tree/node-kind";
import { displayTime } from "../../layers/clock";
import type { Commit } from "../../layers/commit/commit";
import { PAGE_STAGES, type PageStage, StageTimer } from "../../layers/stage-timer";
import { Attachment } from "../attachment/attachment";
import type { CanvasEngine } from "../canvas/canvas-engine";
import type { Canvases } from "../canvas/canvases";
import type { Document } from "../dom/document";
import { DocumentFragment } from "../dom/node";
import { decodeHtml } from "../html/encoding";
import { parseDocument } from "../html/parse-document";
import { ImageStore } from "../images/image-store";
import { PageInput } from "../input/page-input";
import { type DiagnosticSink, Diagnostics } from "../loading/diagnostics";
import type { Resource, ResourceHost } from "../loading/resource";
import { ResourceLoader } from "../loading/resource-loader";
import { StyleEngine } from "../style/style-engine";
import { FontLibrary } from "../text/font-library";
import type { FontStore } from "../text/fonts/font-store";
import { textImports } from "../text/text-imports";
import { sampleAnimatedTransform } from "./animated-transforms";
import { CoreCollector } from "./core-collector";
import { Drawings } from "./drawings";
import type { Embedder } from "./embedder";
import { Geometry } from "./geometry";
import { ImageUpdates } from "./image-updates";
import { Refresh } from "./refresh";
import { type DocumentSource, hasScripts, type PageScripts, type StartScripts } from "./scripts";
import { Videos } from "./videos";
import { inDevicePixels, type Viewport } from "./viewport";

/** Container queries can restyle after layout, and a page may never come to rest. */
const MAX_LAYOUT_ROUNDS = 8;
/** Each round of loads can uncover more: a sheet names a font, and the font's absence names the next one. */
const MAX_LOADING_ROUNDS = 64;

/** What the pages of one thread share. */
export interface PageEngine {
  readonly treeModule: WebAssembly.Module;
  readonly fontStore: FontStore;
  readonly canvas: CanvasEngine;
  readonly startScripts: StartScripts;
}

export interface PageOptions {
  readonly engine: PageEngine;
  readonly host: ResourceHost;
  readonly sink: DiagnosticSink;
  readonly viewport: Viewport;
  /** Its clock starts at the display's time, and not at 0. */
  readonly isLive: boolean;
  readonly embedder: Embedder;
  /** Only then may a script run, by any route. */
  readonly isTrusted: boolean;
}

/** One document and all that turns it into commits: stages 1 to 7. */
export class Page {
  readonly viewport: Viewport;
  readonly tree: TreeModule;
  readonly loader: ResourceLoader;
  readonly fonts: FontLibrary;
  readonly images: ImageStore;
  readonly styles: StyleEngine;
  readonly attachment: Attachment;
  readonly drawings = new Drawings(this);
  readonly collector: CoreCollector;
  readonly geometry = new Geometry(this);
  readonly input: PageInput;
  readonly videos: Videos;
  readonly embedder: Embedder;
  readonly isLive: boolean;
  readonly canvasEngine: CanvasEngine;
  /** From when a script first asks for a context. */
  canvases: Canvases | undefined;
  scripts: PageScripts | undefined;
  /** The time of the next frame, in milliseconds. */
  time = 0;
  /** Called when the page needs a new frame. */
  onChange: () => void = () => {};
  readonly #imageUpdates: ImageUpdates;
  readonly #refresh = new Refresh(this);
  /** Null for a page that is not trusted. */
  readonly #startScripts: StartScripts | null;
  #starting: Promise<PageScripts> | undefined;
  #serial = 0;

  static async open(resource: Resource, options: PageOptions): Promise<Page> {
    const diagnostics = new Diagnostics(options.sink);
    const timer = new StageTimer(PAGE_STAGES);
    const document = await timer.wait("parse", () => parseDocument(resource, diagnostics));
    const isScripted = hasScripts(document);
    if (isScripted && !options.isTrusted) diagnostics.warn("Skipped the page's scripts; --trust runs them");
    if (!isScripted || !options.isTrusted) return new Page(document, diagnostics, timer, options);
    // Scripts must find the document as far as the parser has got, so it is parsed again while they run.
    const parsed = new DocumentFragment(document);
    parsed.replaceChildren(...document.children());
    document.runsScripts = true;
    const page = new Page(document, diagnostics, timer, options);
    await page.startScripts({ text: document.isHtml ? decodeHtml(resource).text : "", parsed });
    return page;
  }

  private constructor(
    readonly document: Document,
    diagnostics: Diagnostics,
    readonly timer: StageTimer<PageStage>,
    { engine, host, embedder, viewport, isLive, isTrusted }: PageOptions,
  ) {
    const onChange = (): void => this.onChange();
    this.embedder = embedder;
    this.isLive = isLive;
    this.#startScripts = isTrusted ? engine.startScripts : null;
    this.canvasEngine = engine.canvas;
    this.viewport = { ...viewport };
    if (isLive) this.time = displayTime();
    this.loader = new ResourceLoader(host, diagnostics, onChange);
    this.fonts = new FontLibrary(engine.fontStore, {
      fetch: async (url) => (await this.loader.fetch(url, "font")).bytes,
      warn: (line) => diagnostics.warn(line),
      onChange,
    });
    this.tree = new TreeModule(engine.treeModule, {
      ...textImports(this.fonts, () => this.tree),
      ...this.drawings.imports,
      sampleAnimatedTransform: (target, width, height) => sampleAnimatedTransform(this, target, { width, height }),
    });
    this.collector = new CoreCollector(this.tree, timer);
    this.#imageUpdates = new ImageUpdates(this.tree, this.drawings, this.fonts.glyphs);
    this.images = new ImageStore(this.loader, this.#imageUpdates, isTrusted ? engine.canvas : undefined);
    this.styles = new StyleEngine(document, this);
    this.attachment = new Attachment(this.styles, this.tree, this.images);
    document.observers.push(this.drawings);
    this.attachment.contentFactories[NodeKind.Svg] = (svg) => this.drawings.contentOf(svg);
    this.videos = new Videos(this);
    this.input = new PageInput(this);
  }

  /** One frame. Each stage does only what is dirty, and gives null when nothing that shows has changed. */
  updateRendering(): Commit | null {
    const core = this.tree.exports;
    this.input.update();
    this.updateLayers();
    this.timer.time("group", () => core.updateGraphicsLayers());
    return this.timer.time("paint", () => this.#assembleCommit(core.paint(this.#serial + 1)));
  }

  /** What can wait until the commit is on its way. */
  endFrame(): void {
    this.collector.collectIfDue();
    this.timer.endFrame();
  }

  /** As much of a frame as a question about geometry needs. */
  updateLayers(): void {
    this.#updateLayout();
    this.timer.time("stack", () => this.tree.exports.updateRenderLayers());
  }

  /** Runs scripts and loads until the next frame would show the whole page. */
  async finishLoading(): Promise<void> {
    await this.scripts?.settled();
    await this.loadResources();
    this.#refresh.start();
  }

  /** Styles and lays out until no more is asked for. */
  async loadResources(): Promise<void> {
    for (let round = 0; round < MAX_LOADING_ROUNDS; round++) {
      await Promise.all([this.loader.settled(), this.fonts.settled()]);
      this.updateStyles();
      if (!this.#isLoading) this.#updateLayout();
      if (!this.#isLoading) return;
    }
  }

  /** A trusted page without scripts gets a realm when its embedder first needs one. */
  async startScripts(source: DocumentSource | null = null): Promise<PageScripts> {
    if (!this.#startScripts) throw new Error("the page's scripts do not run");
    this.#starting ??= this.#startScripts(this, source);
    this.scripts = await this.#starting;
    return this.scripts;
  }

  /** Moves a manual clock, without waiting. */
  async advanceTo(time: number): Promise<void> {
    await this.scripts?.advanceTo(time);
    this.time = time;
    this.#refresh.advanceTo(time);
  }

  resize(viewport: Viewport): void {
    Object.assign(this.viewport, viewport);
    this.styles.invalidateAll();
  }

  close(): void {
    this.onChange = () => {};
    this.#refresh.cancel();
    this.scripts?.close();
    this.fonts.dispose();
  }

  get #isLoading(): boolean {
    return this.loader.isLoading || this.fonts.isLoading;
  }

  updateStyles(): void {
    if (this.fonts.takeChange()) this.styles.invalidateAll();
    this.styles.animations.advanceTo(this.time);
    this.timer.time("style", () => this.styles.resolve());
    this.drawings.engine?.update();
    this.timer.time("attach", () => this.attachment.update());
  }

  #updateLayout(): void {
    const core = this.tree.exports;
    const { width, height } = inDevicePixels(this.viewport);
    for (let round = 0; round < MAX_LAYOUT_ROUNDS; round++) {
      this.updateStyles();
      this.timer.time("attach", () => core.attach());
      this.timer.time("layout", () => core.layout(width, height));
      if (!this.attachment.updateContainers()) return;
    }
  }

  #assembleCommit(address: number): Commit | null {
    this.images.removeUnused();
    const [videos, canvases] = [this.videos.take(), this.canvases?.take()];
    const resources = {
      ...this.#imageUpdates.take(),
      ...videos,
      ...canvases,
      releasedStreams: [...videos.releasedStreams, ...(canvases?.releasedStreams ?? [])],
      animations: this.styles.animations.takeTargets(),
    };
    if (!address && Object.values(resources).every((list) => list.length === 0)) return null;
    const words = new Int32Array(this.tree.buffer, address, address && this.tree.exports.commitLength()).slice();
    return { serial: ++this.#serial, words, glyphs: this.fonts.takeGlyphs(), ...resources };
  }
}
