import type { EditableDeclarations } from "../css/cssom/editable-declarations";
import { parseDeclaration } from "../css/properties/declarations";
import { DeclarationBlock } from "../css/rules/declaration-block";
import { SheetSource } from "../css/rules/sheet-source";
import { parseComponentValues } from "../css/syntax/parse-values";
import type { Document } from "../dom/document";
import type { Element } from "../dom/element";
import type { Diagnostics } from "../loading/diagnostics";
import { describeUrl } from "../loading/urls";
import { presentationalHintsOf } from "./defaults/presentational-hints";
import { type CascadeEntry, Origin, PRESENTATIONAL_LAYER, STYLE_ATTRIBUTE_LAYER } from "./matched-rules";

const MAX_ENTRIES = 1024;

/** The declarations that an element's attributes give it. Equal text gives the same entry, so styles are shared. */
export class AttributeStyles {
  private readonly hints = new Map<string, CascadeEntry>();
  private readonly looks = new Map<string, CascadeEntry>();
  private readonly edited = new WeakMap<Element, { readonly text: string; readonly block: EditableDeclarations }>();
  private readonly inline = new Map<string, CascadeEntry>();

  constructor(
    private readonly document: Document,
    private readonly diagnostics: Diagnostics,
  ) {}

  presentationalHintsOf(element: Element): CascadeEntry | null {
    const hints = presentationalHintsOf(element);
    if (hints.length === 0) return null;
    const key = hints.join("\0");
    const known = this.hints.get(key);
    if (known) return known;
    const source = { baseUrl: this.document.baseUrl, allowsUnitless: true };
    const normal = hints.flatMap(([name, value]) => parseDeclaration(name, parseComponentValues(value), source) ?? []);
    return remember(this.hints, key, { declarations: { normal, important: [] } }, PRESENTATIONAL_LAYER);
  }

  styleAttributeOf(element: Element): CascadeEntry | null {
    const text = element.getAttribute("style");
    if (!text) return null;
    return this.inline.get(text) ?? remember(this.inline, text, this.blockOf(text, element), STYLE_ATTRIBUTE_LAYER);
  }

  /** A script is about to write `text` to the attribute, and has parsed it already. */
  noteEdit(element: Element, text: string, block: EditableDeclarations): void {
    this.edited.set(element, { text, block });
  }

  /** Declarations of Vitrine's own, which outrank all others. */
  overriding(text: string): CascadeEntry {
    const known = this.looks.get(text);
    if (known) return known;
    const important = new DeclarationBlock(new SheetSource(text, "about:blank")).declarations.normal;
    return remember(
      this.looks,
      text,
      { declarations: { normal: [], important } },
      PRESENTATIONAL_LAYER,
      Origin.UserAgent,
    );
  }

  private blockOf(text: string, element: Element): CascadeEntry["block"] {
    const edit = this.edited.get(element);
    if (edit?.text === text) return { declarations: edit.block.declarations };
    const { diagnostics, document } = this;
    const report =
      diagnostics.isVerbose && element.partName === null
        ? { diagnostics, name: `${describeUrl(document.url)}, style of ${element.describe()}` }
        : undefined;
    return new DeclarationBlock(new SheetSource(text, document.baseUrl, document.mode === "quirks", report));
  }
}

function remember(
  entries: Map<string, CascadeEntry>,
  key: string,
  block: CascadeEntry["block"],
  layer: CascadeEntry["layer"],
  origin = Origin.Author,
): CascadeEntry {
  if (entries.size >= MAX_ENTRIES) entries.clear();
  const entry = { block, origin, layer };
  entries.set(key, entry);
  return entry;
}
