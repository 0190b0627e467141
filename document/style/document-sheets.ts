import { parseStyleSheet } from "../css/rules/parse-style-sheet";
import type { ImportRule, Rule } from "../css/rules/rules";
import { SheetSource } from "../css/rules/sheet-source";
import { asciiLowerCase, splitOnWhiteSpace } from "../css/syntax/ascii";
import { parseComponentValues } from "../css/syntax/parse-values";
import type { Document, DocumentObserver } from "../dom/document";
import type { Element } from "../dom/element";
import { SVG_NAMESPACE } from "../dom/namespaces";
import { type Node, ProcessingInstruction } from "../dom/node";
import { decodeCss } from "../html/encoding";
import type { ResourceLoader } from "../loading/resource-loader";
import { describeUrl } from "../loading/urls";

/** For one `<style>` or `<link>`, with all that it imports. */
const MAX_IMPORTS = 256;

/** What a node asks for: a sheet's URL or its text, and when to use it. */
interface SheetRequest {
  readonly url?: string;
  readonly text?: string;
  readonly media: string;
  readonly title: string;
}

interface Sheet {
  readonly request: SheetRequest;
  readonly content: Pick<ImportRule, "rules">;
}

/** The chain of sheets that led to an import. */
interface Importer {
  readonly urls: readonly string[];
  readonly encoding: string;
  readonly budget: { imports: number };
}

/** https://drafts.csswg.org/cssom/#documentorshadowroot-document-or-shadow-root-css-style-sheets */
export class DocumentSheets implements DocumentObserver {
  private sheets = new Map<Node, Sheet>();
  private ownersChanged = true;
  private rulesChanged = true;
  private pendingCount = 0;

  constructor(
    private readonly document: Document,
    private readonly loader: ResourceLoader,
  ) {
    this.findSheets();
  }

  get isLoading(): boolean {
    return this.pendingCount > 0;
  }

  /** The rules of every sheet in order, or null if they are as they were at the last call. */
  takeChangedRules(): Rule[] | null {
    if (this.ownersChanged) this.findSheets();
    if (!this.rulesChanged) return null;
    this.rulesChanged = false;
    const sheets = [...this.sheets.values()];
    const preferred = sheets.find(({ request }) => request.title)?.request.title;
    return sheets
      .filter(({ request }) => !request.title || request.title === preferred)
      .map(({ request, content }) => ({
        type: "media",
        media: parseComponentValues(request.media),
        rules: content.rules,
      }));
  }

  nodeInserted(node: Node, parent: Node): void {
    this.ownersChanged ||= mayOwnSheet(parent) || mayOwnSheet(node) || [...node.descendantElements()].some(mayOwnSheet);
  }

  nodeRemoved(node: Node, parent: Node): void {
    this.nodeInserted(node, parent);
  }

  dataChanged({ parent }: Node): void {
    this.ownersChanged ||= parent !== null && mayOwnSheet(parent);
  }

  attributeChanged(element: Element): void {
    this.ownersChanged ||= mayOwnSheet(element);
  }

  private findSheets(): void {
    const previous = this.sheets;
    this.sheets = new Map();
    for (let node = this.document.firstChild; node; node = node.following(this.document)) {
      const request = mayOwnSheet(node) ? requestOf(node) : null;
      if (!request) continue;
      const known = previous.get(node);
      const isSame = known && known.request.url === request.url && known.request.text === request.text;
      this.sheets.set(node, { request, content: isSame ? known.content : this.obtain(request) });
    }
    this.ownersChanged = false;
    this.rulesChanged = true;
  }

  private obtain({ url, text = "" }: SheetRequest): Sheet["content"] {
    const { document } = this;
    const importer = { urls: [], encoding: document.encoding, budget: { imports: MAX_IMPORTS } };
    if (!url) {
      const name = `${describeUrl(document.url)}, style sheet ${this.sheets.size + 1}`;
      return { rules: this.parse(text, document.baseUrl, name, importer) };
    }
    const rule: ImportRule = { type: "import", url, rules: [] };
    this.loader.track(this.load(rule, importer));
    return rule;
  }

  private parse(text: string, baseUrl: string, name: string, importer: Importer): readonly Rule[] {
    const { diagnostics } = this.loader;
    const sheet = parseStyleSheet(
      new SheetSource(text, baseUrl, this.document.mode === "quirks", { diagnostics, name }),
    );
    for (const rule of sheet.imports) {
      if (importer.urls.includes(rule.url)) continue;
      if (importer.budget.imports-- > 0) this.loader.track(this.load(rule, importer));
      else diagnostics.warn(`Reached the limit of ${MAX_IMPORTS} imports for a style sheet`);
    }
    return sheet.rules;
  }

  private async load(rule: ImportRule, { urls, encoding: fallback, budget }: Importer): Promise<void> {
    this.pendingCount++;
    const resource = await this.loader.load(rule.url, "style");
    this.pendingCount--;
    if (!resource) return;
    const { text, encoding } = decodeCss(resource, fallback);
    const baseUrl = resource.url.startsWith("data:") ? this.document.baseUrl : resource.url;
    rule.rules = this.parse(text, baseUrl, describeUrl(resource.url), { urls: [...urls, rule.url], encoding, budget });
    this.rulesChanged = true;
  }
}

function mayOwnSheet(node: Node): boolean {
  if (!node.isElement()) return node instanceof ProcessingInstruction && node.target === "xml-stylesheet";
  return (
    node.htmlName === "link" ||
    (node.localName === "style" && (node.htmlName !== "" || node.namespace === SVG_NAMESPACE))
  );
}

function requestOf(owner: Node): SheetRequest | null {
  const attribute = (name: string): string | null =>
    owner.isElement() ? owner.getAttribute(name) : pseudoAttributeOf(owner as ProcessingInstruction, name);
  if (!/^\s*(text\/css\s*(;.*)?)?$/is.test(attribute("type") ?? "")) return null;
  const usage = { media: attribute("media") ?? "", title: attribute("title") ?? "" };
  if (owner.isElement() && owner.localName === "style") {
    return { ...usage, text: [...owner.children()].map((child) => (child.isText() ? child.data : "")).join("") };
  }
  const relations = splitOnWhiteSpace(asciiLowerCase(owner.isElement() ? (attribute("rel") ?? "") : "stylesheet"));
  const isAlternative = relations.includes("alternate") || attribute("alternate") === "yes";
  const url = owner.document.resolveUrl(attribute("href"));
  return url && relations.includes("stylesheet") && !isAlternative && attribute("disabled") === null
    ? { ...usage, url }
    : null;
}

/** https://www.w3.org/TR/xml-stylesheet/#pseudo-attributes */
function pseudoAttributeOf(instruction: ProcessingInstruction, name: string): string | null {
  return new RegExp(`(?:^|\\s)${name}\\s*=\\s*(["'])(.*?)\\1`, "s").exec(instruction.data)?.[2] ?? null;
}
