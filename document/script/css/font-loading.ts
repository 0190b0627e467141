import { HTML_NAMESPACE } from "../../dom/namespaces";
import { DOMException } from "../bindings/dom-exception";
import { expose, extend } from "../bindings/interfaces";
import { contextOf } from "../canvas/canvas";
import { page } from "../dom/wrappers";
import { EventTarget } from "../events/event-target";
import { asDataUrl, copyBytes } from "../files/bytes";
import * as core from "../host/core";
import { outsideWork } from "../loop/outside-work";
import { fetchResource, readWhole } from "../network/fetching";
import { setScriptedRules } from "./adopted-sheets";
import { propertyOfAttribute } from "./style-declaration";

const RULE = Symbol("rule");

/** https://drafts.csswg.org/css-font-loading/#fontface-interface. The engine is given it as an `@font-face` rule. */
class FontFace {
  readonly #family: string;
  readonly #descriptors: Readonly<Record<string, string>>;
  readonly #source: string;
  #status = "unloaded";
  #loaded: Promise<this> | undefined;

  constructor(family: string, source: unknown, descriptors: Record<string, string> = {}) {
    const bytes = copyBytes(source);
    this.#family = `${family}`;
    this.#source = bytes ? `url("${asDataUrl(bytes, "font/sfnt")}")` : `${source}`;
    this.#descriptors = { ...descriptors };
    if (bytes) void this.load();
  }

  get family(): string {
    return this.#family;
  }
  get style(): string {
    return this.#descriptors.style ?? "normal";
  }
  get weight(): string {
    return `${this.#descriptors.weight ?? "normal"}`;
  }
  get status(): string {
    return this.#status;
  }
  get loaded(): Promise<this> {
    return this.load();
  }

  load(): Promise<this> {
    this.#loaded ??= this.#load();
    return this.#loaded;
  }

  get [RULE](): string {
    const descriptors = Object.entries(this.#descriptors).map(
      ([name, value]) => `${/Range|Override/.test(name) ? "" : "font-"}${propertyOfAttribute(name)}: ${value}`,
    );
    const family = core.serializeString(this.#family.replace(/^(["'])(.*)\1$/, "$2"));
    return `@font-face { font-family: ${family}; src: ${this.#source}; ${descriptors.join("; ")} }`;
  }

  async #load(): Promise<this> {
    this.#status = "loading";
    for (const value of core.parseComponentValues(this.#source)) {
      const url = value.type === "url" ? page.document.resolveUrl(value.value) : null;
      const isThere = url ? await outsideWork(exists(url)) : value.type === "function" && value.name === "local";
      if (!isThere) continue;
      this.#status = "loaded";
      return this;
    }
    this.#status = "error";
    throw new DOMException(`Cannot load the font ${this.#family}`, "NetworkError");
  }
}

async function exists(url: string): Promise<boolean> {
  const response = await fetchResource({
    url,
    method: "GET",
    headers: [],
    mode: "no-cors",
    credentials: "same-origin",
  }).catch(() => null);
  return response !== null && (await readWhole(response)).length > 0 && response.status < 400;
}

/** It lists the faces that scripts have added. `ready`, `load` and `check` answer for those of style sheets too. */
class FontFaceSet extends EventTarget {
  readonly #faces = new Set<FontFace>();

  get size(): number {
    return this.#faces.size;
  }
  get status(): string {
    return page.fonts.isLoading ? "loading" : "loaded";
  }
  get ready(): Promise<this> {
    page.updateLayers();
    return outsideWork(page.fonts.settled()).then(() => this);
  }

  add(face: FontFace): this {
    this.#faces.add(face);
    this.#announce();
    return this;
  }
  delete(face: FontFace): boolean {
    const wasThere = this.#faces.delete(face);
    this.#announce();
    return wasThere;
  }
  clear(): void {
    this.#faces.clear();
    this.#announce();
  }
  has(face: FontFace): boolean {
    return this.#faces.has(face);
  }
  forEach(callback: (face: FontFace, key: FontFace, set: this) => void): void {
    for (const face of this.#faces) callback(face, face, this);
  }
  [Symbol.iterator](): Iterator<FontFace> {
    return this.#faces.values();
  }

  check(font: string, text = " "): boolean {
    use(font, text);
    return !page.fonts.isLoading;
  }
  async load(font: string, text = " "): Promise<FontFace[]> {
    use(font, text);
    await outsideWork(page.fonts.settled());
    return [...this.#faces].filter(({ family }) => font.includes(family));
  }

  #announce(): void {
    setScriptedRules([...this.#faces].map((face) => face[RULE]).join("\n"));
  }
}

/** The engine loads a font when text first needs it. */
function use(font: string, text: string): void {
  page.updateStyles();
  const context = contextOf(new core.Element(page.document, HTML_NAMESPACE, "canvas"));
  context.font = font;
  context.measureText(text);
}

const fonts = new FontFaceSet();

expose({ FontFace, FontFaceSet });
extend(
  "Document",
  class {
    get fonts(): FontFaceSet {
      return fonts;
    }
  },
);
