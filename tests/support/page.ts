import { extname } from "node:path";
import { expect, onTestFinished } from "vitest";
import { builtPath } from "../../build/built";
import { Compositor } from "../../compositor/compositor";
import type { CompositorOptions } from "../../compositor/options";
import { decodingAhead } from "../../document/canvas/canvas-engine";
import { Codecs } from "../../document/images/decoders/codecs";
import { Page, type PageEngine } from "../../document/page/page";
import { PageDriver } from "../../document/page/page-driver";
import { dumpTree } from "../../document/page/tree-dump";
import { formatTree, type TreeName, type TreeNode } from "../../document/page/tree-node";
import { inDevicePixels } from "../../document/page/viewport";
import { nodeFontFiles } from "../../document/text/fonts/font-files.node";
import { FontStore } from "../../document/text/fonts/font-store";
import { HeadlessBackend } from "../../platform-backends/headless/headless-backend";
import { MIME_TYPES } from "../../shell/loading/root-folder.node";
import { decodeWhole, imageDecoder } from "../../shell/threads/image-decoder";
import { builtModule } from "./built-module";
import { TestEmbedder } from "./embedder";
import { Picture } from "./picture";

export interface TestPageOptions {
  width?: number;
  height?: number;
  scale?: number;
  /** What the page can load, by relative URL. */
  files?: Record<string, string | Uint8Array>;
  /** Its extension chooses the parser. */
  name?: string;
  /** Runs its scripts. */
  trust?: boolean;
  /** False leaves `ignored` empty, as for a page that is shown without `--verbose`. */
  verbose?: boolean;
  /** False paints everything into the root: the oracle for compositing. */
  compositing?: boolean;
  compositor?: Partial<CompositorOptions>;
}

const BASE = "https://vitrine.test/";
const CODEC_FILES = { png: "squoosh_png_bg", jpeg: "mozjpeg_dec", webp: "webp_dec", avif: "avif_dec" };

export const codecs = new Codecs((format) => builtModule(CODEC_FILES[format]));

/** With the bundled fonts alone, so that pictures are the same on every machine. */
let engine: PageEngine | undefined;

/** Nothing holds a page once it is closed, since a fuzzer opens thousands in one test. */
const unclosed = new Set<TestPage>();

async function closeAll(): Promise<void> {
  await Promise.all([...unclosed].map((page) => page.close()));
}

/** A page and a compositor on the test's own thread, where their insides and counters can be read. */
export class TestPage {
  readonly backend: HeadlessBackend;
  readonly #ports = new MessageChannel();
  readonly #driver: PageDriver;
  #compositor: Promise<Compositor> | undefined;

  constructor(
    readonly page: Page,
    readonly embedder: TestEmbedder,
    readonly warnings: string[],
    readonly ignored: string[],
    private readonly options: TestPageOptions,
  ) {
    this.#driver = new PageDriver(page, this.#ports.port1);
    this.backend = new HeadlessBackend({ ...inDevicePixels(page.viewport), scale: page.viewport.scale });
  }

  /** Runs a frame, after any change to `page.document`. */
  update(): Promise<number> {
    return this.#driver.commitWhenLoaded();
  }

  /** Started on first use. Its `stats().work` counts what it did. */
  compositor(): Promise<Compositor> {
    this.#compositor ??= Compositor.create({
      backend: this.backend,
      renderer: "software",
      rasterModule: builtModule("raster"),
      rasterThreads: { limit: 0, start: () => expect.unreachable() },
      imageDecoder: imageDecoder((format, file) => codecs.decode(format, file)),
      manualClock: true,
      events: { warning: (line) => this.warnings.push(line), pageFailed: (reason) => expect.unreachable(reason) },
      ...this.options.compositor,
    }).then((compositor) => {
      compositor.openPage(this.#ports.port2);
      return compositor;
    });
    return this.#compositor;
  }

  async screenshot(): Promise<Picture> {
    const { width, height, data } = await (await this.compositor()).screenshot(await this.update());
    return new Picture(width, height, data);
  }

  async setTime(time: number): Promise<void> {
    await this.page.advanceTo(time);
    (await this.compositor()).setTime(time);
    await this.update();
  }

  async resize(width: number, height: number, scale = this.page.viewport.scale): Promise<void> {
    this.page.resize({ width, height, scale });
    this.backend.resize({ ...inDevicePixels(this.page.viewport), scale });
    await this.update();
  }

  tree(name: TreeName = "render"): TreeNode {
    return dumpTree(this.page, name);
  }

  /** As `vitrine dump` prints it. */
  dump(name: TreeName = "render"): string {
    return formatTree(this.tree(name));
  }

  /** `[x, y, width, height]` of the first box of the element with this id. */
  box(id: string): TreeNode["rect"] {
    const found = flatten(this.tree()).find(({ node }) => node?.match(/#([^.:]+)(\.|$)/)?.[1] === id);
    return found?.rect ?? expect.unreachable(`#${id} has no box`);
  }

  async close(): Promise<void> {
    unclosed.delete(this);
    this.#driver.close();
    (await this.#compositor)?.close();
  }
}

export function flatten(node: TreeNode): TreeNode[] {
  return [node, ...node.children.flatMap(flatten)];
}

/** Loads markup at 400×300 and runs its first frame. Markup that starts with no doctype or `<html` gets a doctype. */
export async function openPage(markup: string, options: TestPageOptions = {}): Promise<TestPage> {
  const { width = 400, height = 300, scale = 1, name = "index.html" } = options;
  const isWhole = !name.endsWith(".html") || /^\s*<(!doctype|html)/i.test(markup);
  const files = { ...options.files, [name]: isWhole ? markup : `<!doctype html>${markup}` };
  const [warnings, ignored]: string[][] = [[], []];
  engine ??= {
    treeModule: builtModule("tree"),
    fontStore: new FontStore(builtModule("harfbuzz"), nodeFontFiles(builtPath("fonts"), [])),
    startScripts: async (page, source) => (await import("./scripts")).start(page, source),
    canvas: {
      raster: () => ({ module: builtModule("raster"), isShared: true }),
      ...decodingAhead((file) => decodeWhole(file, (format) => codecs.decode(format, file))),
    },
  };
  const fetch = async (url: string) => {
    const path = decodeURI(new URL(url).pathname.slice(1));
    if (!Object.hasOwn(files, path)) throw new Error("no such file");
    return { url, bytes: Buffer.from(files[path]), mimeType: MIME_TYPES[extname(path)] ?? "", charset: "" };
  };
  const embedder = new TestEmbedder(fetch);
  const page = await Page.open(await fetch(BASE + name), {
    engine,
    embedder,
    isTrusted: options.trust ?? false,
    viewport: { width, height, scale },
    isLive: false,
    sink: {
      warn: (line) => warnings.push(line),
      ignore: options.verbose === false ? undefined : (line) => ignored.push(line),
    },
    host: { fetch },
  });
  if (options.compositing === false) page.tree.exports.setCompositing(false);
  const opened = new TestPage(page, embedder, warnings, ignored, options);
  if (unclosed.size === 0) onTestFinished(closeAll);
  unclosed.add(opened);
  await opened.update();
  return opened;
}

export async function render(markup: string, options?: TestPageOptions): Promise<Picture> {
  return (await openPage(markup, options)).screenshot();
}

export async function dump(markup: string, tree: TreeName = "render", options?: TestPageOptions): Promise<string> {
  return (await openPage(markup, options)).dump(tree);
}

/** A reftest. The reference must draw something, so that two blank pages do not pass. */
export async function expectSamePicture(
  markup: string,
  reference: string,
  options: TestPageOptions & { tolerance?: number } = {},
): Promise<void> {
  const [drawn, wanted] = [await render(markup, options), await render(reference, options)];
  expect(wanted.ink, "pixels with ink in the reference").toBeGreaterThan(0);
  expect(drawn.differences(wanted, options.tolerance), "pixels that differ from the reference").toBe(0);
}
