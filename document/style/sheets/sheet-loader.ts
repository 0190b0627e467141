import { parseStyleSheet } from "../../css/rules/parse-style-sheet";
import type { ImportRule, Rule } from "../../css/rules/rules";
import { SheetSource } from "../../css/rules/sheet-source";
import type { Document } from "../../dom/document";
import { decodeCss, encodingNamed } from "../../html/encoding";
import type { ResourceLoader } from "../../loading/resource-loader";
import { describeUrl } from "../../loading/urls";

/** For one `<style>` or `<link>`, with all that it imports. */
const MAX_IMPORTS = 256;
const MAX_SHARED_SHEETS = 64;
/** In characters. From this size on, a sheet is probably written for more than one page. */
const LARGE_SHEET = 16_384;

export interface SheetContent {
  readonly id: number;
  /** Empty while it loads. */
  rules: readonly Rule[];
  /** Null while it loads, and if that failed. */
  source: { readonly text: string; readonly url: string } | null;
  /** True once it and its imports have arrived, and false if it never will. */
  loaded: Promise<boolean>;
}

/** The chain of sheets that led to an import. */
interface Importer {
  readonly urls: readonly string[];
  readonly encoding: string;
  readonly budget: { imports: number };
}

/** Loads and parses style sheets, with their imports. */
export class SheetLoader {
  /** By text or URL. Each instance of a component repeats its sheets. */
  private readonly shared = new Map<string, SheetContent>();
  private lastId = 0;

  constructor(
    private readonly document: Document,
    private readonly loader: ResourceLoader,
    private readonly onArrival: () => void,
  ) {}

  /** `name` is for messages. */
  fromText(text: string, url: string, name: string): SheetContent {
    const content = this.blank();
    content.loaded = this.parse(content, text, url, name, this.firstImporter());
    return content;
  }

  fromUrl(url: string, charset: string | undefined): SheetContent {
    const content = this.blank();
    content.loaded = this.loader.track(this.load(content, url, this.firstImporter(charset)));
    return content;
  }

  share(key: string, make: () => SheetContent): SheetContent {
    const content = this.shared.get(key) ?? make();
    this.shared.delete(key);
    this.shared.set(key, content);
    for (const oldest of this.shared.keys())
      if (this.shared.size <= MAX_SHARED_SHEETS || !this.shared.delete(oldest)) break;
    return content;
  }

  private blank(): SheetContent {
    return { id: ++this.lastId, rules: [], source: null, loaded: Promise.resolve(false) };
  }

  private firstImporter(charset?: string): Importer {
    return { urls: [], encoding: encodingNamed(charset) ?? this.document.encoding, budget: { imports: MAX_IMPORTS } };
  }

  private async parse(
    content: SheetContent,
    text: string,
    url: string,
    name: string,
    importer: Importer,
  ): Promise<true> {
    const { diagnostics } = this.loader;
    const isQuirky = this.document.mode === "quirks";
    // Scripts add classes, so all the selectors would be wanted in the end. In quirks mode, classes ignore case.
    const defers = text.length >= LARGE_SHEET && !this.document.runsScripts && !isQuirky && !diagnostics.isVerbose;
    const sheet = parseStyleSheet(new SheetSource(text, url, isQuirky, { diagnostics, name }), defers);
    content.rules = sheet.rules;
    content.source = { text, url };
    const imports = sheet.imports.filter((rule) => !importer.urls.includes(rule.url));
    await Promise.all(imports.map((rule) => this.loader.track(this.import(rule, importer))));
    return true;
  }

  private async import(rule: ImportRule, importer: Importer): Promise<void> {
    if (importer.budget.imports-- <= 0) {
      this.loader.diagnostics.warn(`Reached the limit of ${MAX_IMPORTS} imports for a style sheet`);
      return;
    }
    const content = this.blank();
    await this.load(content, rule.url, importer);
    rule.rules = content.rules;
    this.onArrival();
  }

  private async load(
    content: SheetContent,
    url: string,
    { urls, encoding: fallback, budget }: Importer,
  ): Promise<boolean> {
    const resource = await this.loader.load(url, "style");
    if (!resource) return false;
    const { text, encoding, doubt } = decodeCss(resource, fallback);
    if (doubt) this.loader.diagnostics.warn(`${describeUrl(resource.url)} ${doubt}`);
    const baseUrl = resource.url.startsWith("data:") ? this.document.baseUrl : resource.url;
    const loaded = this.parse(content, text, baseUrl, describeUrl(resource.url), {
      urls: [...urls, url],
      encoding,
      budget,
    });
    this.onArrival();
    return loaded;
  }
}
