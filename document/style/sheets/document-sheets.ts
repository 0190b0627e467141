import type { Viewport } from "../../css/conditions/features";
import type { Rule } from "../../css/rules/rules";
import { parseComponentValues } from "../../css/syntax/parse-values";
import type { Document, DocumentObserver } from "../../dom/document";
import type { Element } from "../../dom/element";
import { Dirty, type Node, ShadowRoot } from "../../dom/node";
import type { ResourceLoader } from "../../loading/resource-loader";
import { describeUrl } from "../../loading/urls";
import { Origin } from "../matched-rules";
import { RuleSet } from "../rule-set/rule-set";
import { DocumentClasses } from "./document-classes";
import { type SheetContent, SheetLoader } from "./sheet-loader";
import { mayOwnSheet, requestOf, type SheetRequest } from "./sheet-owners";

const MAX_SHARED_RULE_SETS = 512;

/** A sheet that a script made. Another text is another object. */
export interface AdoptedSheet {
  readonly text: string;
}

interface OwnedSheet {
  request: SheetRequest;
  content: SheetContent;
  /** Gives the text that a script has changed it to, and that has not been parsed yet. */
  edit?: () => string;
}

/** The sheets of a document or of a shadow root. */
interface Scope {
  adopted: readonly AdoptedSheet[];
  rules: RuleSet | null;
  /** Names what `rules` were made from. */
  key: string;
  /** The `generation` at which the sheets were last looked for; -1 after a change to them. */
  checkedAt: number;
}

/** https://drafts.csswg.org/cssom/#documentorshadowroot-document-or-shadow-root-css-style-sheets */
export class DocumentSheets implements DocumentObserver {
  /** Rises when the rules of any scope may have changed without a mutation. */
  private generation = 0;
  private readonly scopes = new WeakMap<Node, Scope>();
  private readonly owned = new WeakMap<Node, OwnedSheet>();
  private readonly adoptedContents = new WeakMap<AdoptedSheet, SheetContent>();
  private readonly sharedRules = new Map<string, RuleSet>();
  private readonly loader: SheetLoader;
  /** Null once a further class has appeared, after which no rule is left out. */
  private classes: DocumentClasses | null;
  private embeddedCount = 0;

  constructor(
    private readonly document: Document,
    loader: ResourceLoader,
    private readonly viewport: Viewport,
  ) {
    this.loader = new SheetLoader(document, loader, () => this.forgetRules());
    this.classes = new DocumentClasses(document);
    this.ownedSheetsIn(document);
  }

  /** The same object for as long as they stay the same, and for every shadow root with the same sheets. */
  rulesOf(root: Node): RuleSet {
    const scope = this.scopeOf(root);
    if (scope.rules && scope.checkedAt === this.generation) return scope.rules;
    const sheets = [
      ...this.activeSheetsIn(root),
      ...scope.adopted.map((sheet) => ({ media: "", content: this.contentOf(sheet) })),
    ];
    const key = JSON.stringify([this.generation, ...sheets.map(({ media, content }) => [media, content.id])]);
    let rules = key === scope.key ? scope.rules : this.sharedRules.get(key);
    if (!rules) {
      const all = sheets.map(
        ({ media, content }): Rule => ({ type: "media", media: parseComponentValues(media), rules: content.rules }),
      );
      const hasClass = root === this.document ? this.classes?.has : undefined;
      rules = new RuleSet(all, Origin.Author, this.media, this.document.mode === "quirks", hasClass);
      if (this.sharedRules.size >= MAX_SHARED_RULE_SETS) this.sharedRules.clear();
      if (root !== this.document) this.sharedRules.set(key, rules);
    }
    Object.assign(scope, { rules, key, checkedAt: this.generation });
    return rules;
  }

  /** The rules that elements were last matched against, which a mutation must not cause to be made. */
  knownRulesOf(root: Node): RuleSet | null {
    return this.scopes.get(root)?.rules ?? null;
  }

  viewportChanged(): void {
    if (this.document.hasAuthorShadows || this.knownRulesOf(this.document)?.isStaleIn(this.media)) this.forgetRules();
  }

  /** Null while a link loads, if that failed, and for a node that has no sheet. */
  textOf(owner: Node): SheetContent["source"] {
    return this.sheetOf(owner)?.content.source ?? null;
  }

  /** Starts the load now. */
  whenLoaded(owner: Node): Promise<boolean> {
    return this.sheetOf(owner)?.content.loaded ?? Promise.resolve(false);
  }

  /** Replaces a sheet's text until its owner asks for another. `text` is called when the rules are next needed. */
  edit(owner: Node, text: () => string): void {
    const sheet = this.sheetOf(owner);
    if (sheet) sheet.edit = text;
    this.sheetsChanged(owner.root);
  }

  adopt(root: Node, sheets: readonly AdoptedSheet[]): void {
    this.scopeOf(root).adopted = sheets;
    this.sheetsChanged(root);
  }

  nodeInserted(node: Node, parent: Node): void {
    // A tree that a script is still building is searched once, when it joins the document.
    if (parent.root.isElement()) return;
    this.noteClassesIn(node);
    this.nodeRemoved(node, parent);
  }

  nodeRemoved(node: Node, parent: Node): void {
    if (mayOwnSheet(parent) || containsOwner(node)) this.sheetsChanged(parent.root);
  }

  dataChanged({ parent }: Node): void {
    if (parent && mayOwnSheet(parent)) this.sheetsChanged(parent.root);
  }

  attributeChanged(element: Element, name: string): void {
    if (name === "class") this.noteClassesIn(element);
    if (mayOwnSheet(element)) this.sheetsChanged(element.root);
  }

  private noteClassesIn(root: Node): void {
    if (!this.classes?.isOutdatedBy(root)) return;
    this.classes = null;
    this.forgetRules();
  }

  private get media(): Viewport {
    return { ...this.viewport, runsScripts: this.document.runsScripts };
  }

  private forgetRules(): void {
    this.generation++;
    this.sharedRules.clear();
  }

  private sheetsChanged(root: Node): void {
    this.scopeOf(root).checkedAt = -1;
    if (root instanceof ShadowRoot) root.host.markStyleDirty(Dirty.SubtreeStyle);
  }

  private scopeOf(root: Node): Scope {
    let scope = this.scopes.get(root);
    if (!scope) {
      scope = { adopted: [], rules: null, key: "", checkedAt: -1 };
      this.scopes.set(root, scope);
    }
    return scope;
  }

  private activeSheetsIn(root: Node): { media: string; content: SheetContent }[] {
    const sheets = this.ownedSheetsIn(root);
    const preferred = sheets.find(({ request }) => request.title)?.request.title;
    return sheets
      .filter(({ request }) => !request.title || request.title === preferred || root !== this.document)
      .map((sheet) => {
        const url = sheet.content.source?.url ?? this.document.baseUrl;
        if (sheet.edit) sheet.content = this.loader.fromText(sheet.edit(), url, describeUrl(url));
        sheet.edit = undefined;
        return { media: sheet.request.media, content: sheet.content };
      });
  }

  private ownedSheetsIn(root: Node): OwnedSheet[] {
    const sheets: OwnedSheet[] = [];
    for (let node = root.firstChild; node; node = node.following(root)) {
      const sheet = this.sheetOf(node);
      if (sheet) sheets.push(sheet);
    }
    return sheets;
  }

  private sheetOf(owner: Node): OwnedSheet | null {
    const request = mayOwnSheet(owner) ? requestOf(owner) : null;
    if (!request) return null;
    const known = this.owned.get(owner);
    if (known && known.request.url === request.url && known.request.text === request.text)
      return Object.assign(known, { request });
    const { url, charset, text = "" } = request;
    const obtain = (): SheetContent => (url ? this.loader.fromUrl(url, charset) : this.embedded(text));
    const sheet = {
      request,
      content: owner.root instanceof ShadowRoot ? this.loader.share(url ?? text, obtain) : obtain(),
    };
    this.owned.set(owner, sheet);
    return sheet;
  }

  private contentOf(sheet: AdoptedSheet): SheetContent {
    const content = this.adoptedContents.get(sheet) ?? this.embedded(sheet.text);
    this.adoptedContents.set(sheet, content);
    return content;
  }

  private embedded(text: string): SheetContent {
    const { url, baseUrl } = this.document;
    return this.loader.fromText(text, baseUrl, `${describeUrl(url)}, style sheet ${++this.embeddedCount}`);
  }
}

function containsOwner(root: Node): boolean {
  for (let node: Node | null = root; node; node = node.following(root)) if (mayOwnSheet(node)) return true;
  return false;
}
