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
/** Of all their texts, any of which may hold a picture as a `data:` URL. */
const MAX_CHARACTERS = 256 * 1024;

/** Entries by their text. A full cache starts again. */
class EntryCache {
  private readonly entries = new Map<string, CascadeEntry>();
  private characters = 0;

  get(text: string): CascadeEntry | undefined {
    return this.entries.get(text);
  }

  add(text: string, block: CascadeEntry["block"], layer: CascadeEntry["layer"], origin = Origin.Author): CascadeEntry {
    if (this.entries.size >= MAX_ENTRIES || this.characters >= MAX_CHARACTERS) {
      this.entries.clear();
      this.characters = 0;
    }
    const entry = { block, origin, layer };
    this.entries.set(text, entry);
    this.characters += text.length;
    return entry;
  }
}

/** The declarations that an element's attributes give it. Equal text gives the same entry, so styles are shared. */
export class AttributeStyles {
  private readonly hints = new EntryCache();
  private readonly looks = new EntryCache();
  private readonly edited = new WeakMap<Element, { readonly text: string; readonly block: EditableDeclarations }>();
  private readonly inline = new EntryCache();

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
    return this.hints.add(key, { declarations: { normal, important: [] } }, PRESENTATIONAL_LAYER);
  }

  styleAttributeOf(element: Element): CascadeEntry | null {
    const text = element.getAttribute("style");
    if (!text) return null;
    return this.inline.get(text) ?? this.inline.add(text, this.blockOf(text, element), STYLE_ATTRIBUTE_LAYER);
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
    return this.looks.add(text, { declarations: { normal: [], important } }, PRESENTATIONAL_LAYER, Origin.UserAgent);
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
