import type { TreeImports } from "../../core-wasm/host/generated/tree-interface";
import type { ReplacedContent } from "../attachment/replaced-content";
import type { DocumentObserver } from "../dom/document";
import type { Element } from "../dom/element";
import { Dirty } from "../dom/node";
import type { NaturalSize } from "../images/natural-size";
import type { Resource } from "../loading/resource";
import type { Part } from "../svg/graphics/recorder";
import type { InlineDrawing } from "../svg/inline-drawing";
import { naturalSizeOf } from "../svg/natural-size";
import { isOutermostSvg, isSvgElement } from "../svg/presentation-attributes";
import type { Stencil } from "../svg/stencil";
import type { SvgEngine } from "../svg/svg-engine";
import type { Page } from "./page";

/** In square device pixels. A drawing no larger, such as an icon, is not worth cutting into parts. */
const SMALL_AREA = 128 * 128;

/** The page's way to SVG, whose code loads with the first drawing. It answers the calls of core-wasm/svg/imports.ts. */
export class Drawings implements DocumentObserver {
  /** Null until the page has a drawing. */
  engine: SvgEngine | null = null;
  #loading: Promise<SvgEngine> | undefined;
  /** By the id of the core's node. */
  readonly #inline = new Map<number, InlineDrawing>();

  constructor(private readonly page: Page) {}

  readonly imports: Pick<TreeImports, `${"record" | "read"}Svg${string}` & keyof TreeImports> = {
    recordSvg: (node, width, height) => {
      const drawing = this.#inline.get(node);
      const parts = drawing?.record(width, height, width * height <= SMALL_AREA) ?? [];
      const known = drawing?.partsInCore;
      if (drawing) drawing.partsInCore = parts;
      return this.#sendBounds(parts, known);
    },
    readSvgPart: (node, index) => this.#send(this.#inline.get(node)?.parts[index]),
    readSvgImage: (image, width, height) => this.#send(this.engine?.vectorImage(image)?.record(width, height, true)[0]),
    readSvgFilter: (node, index, width, height) => {
      const steps = this.#stencilOf(node)?.filterSteps(index, { width, height }) ?? [];
      const words = Int32Array.from(steps.flat());
      for (const [at, [, ...numbers]] of steps.entries())
        new Float32Array(words.buffer).set(numbers.slice(0, 3), 5 * at + 1);
      this.page.tree.sendWords(words);
      return steps.length;
    },
    recordSvgStencil: (node, width, height) => this.#sendBounds(this.#stencilOf(node)?.record(width, height, true)),
    readSvgStencil: (node, width, height) => this.#send(this.#stencilOf(node)?.record(width, height, true)[0]),
  };

  styleChanged(element: Element): void {
    if (!needsStencil(element)) {
      this.engine?.removeStencil(element);
    } else if (this.engine) {
      this.engine.addStencil(element, () => element.mirror && this.page.tree.exports.repaintStencil(element.mirror.id));
    } else {
      void this.page.loader.track(this.load().then(() => this.styleChanged(element)));
    }
  }

  /** Of an outermost `<svg>`. */
  contentOf(svg: Element): ReplacedContent {
    let nodeId = 0;
    if (!this.engine) void this.page.loader.track(this.load().then(() => svg.markMirrorDirty(Dirty.Mirror)));
    return {
      update: (id) => {
        nodeId = id;
        const drawing = this.engine?.drawingOf(svg);
        if (drawing) this.#inline.set(id, drawing);
        if (drawing?.update()) this.page.tree.exports.repaintSvg(id);
        return { size: naturalSizeOf(svg) };
      },
      dispose: () => {
        this.#inline.delete(nodeId);
        this.engine?.removeDrawing(svg);
      },
    };
  }

  async addImage(id: number, url: string, resource: Resource): Promise<NaturalSize> {
    const show = ({ width, height, ratio }: NaturalSize): void =>
      this.page.tree.exports.setImage(id, width, height, ratio, true);
    const size = await (await this.load()).addImage(id, url, resource, show);
    show(size);
    return size;
  }

  load(): Promise<SvgEngine> {
    this.#loading ??= import("../svg/svg-engine").then(({ SvgEngine }) => {
      this.engine = new SvgEngine(this.page);
      return this.engine;
    });
    return this.#loading;
  }

  #stencilOf(nodeId: number): Stencil | undefined {
    return this.engine?.stencilOf(this.page.attachment.nodeOf(nodeId));
  }

  #sendBounds(parts: readonly Part[] = [], known: readonly Part[] = []): number {
    const words: number[] = [];
    for (const [index, { bounds }] of parts.entries()) {
      words.push(bounds.left, bounds.top, bounds.right, bounds.bottom, Number(parts[index] !== known[index]));
    }
    this.page.tree.sendWords(new Int32Array(words));
    return parts.length;
  }

  #send({ images, words }: Pick<Part, "images" | "words"> = { images: [], words: new Int32Array() }): void {
    const head = [images.length, ...images.flat().map(Math.ceil), words.length];
    const message = new Int32Array(head.length + words.length);
    message.set(head);
    message.set(words, head.length);
    this.page.tree.sendWords(message);
  }
}

function needsStencil(element: Element): boolean {
  const { style } = element;
  if (!style || (isSvgElement(element) && !isOutermostSvg(element))) return false;
  if (style.get("filter").some((filter) => filter.reference)) return true;
  const kind = style.get("clip-path")?.kind;
  return kind === "path" || kind === "reference" || Boolean(style.get("mask-image")[0].reference);
}
