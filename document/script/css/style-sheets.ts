import { DOMException } from "../bindings/dom-exception";
import { IndexedList } from "../bindings/exotic-objects";
import { expose, extend } from "../bindings/interfaces";
import { Element } from "../dom/nodes/element";
import { Node } from "../dom/nodes/node";
import { setAttribute } from "../dom/tree/attributes";
import { elementsBelow, isInPage } from "../dom/tree/relations";
import { NODE, page, wrap } from "../dom/wrappers";
import * as core from "../host/core";
import { requestFrame } from "../window/frames";
import { mediaListOf } from "./media-list";
import { Grouping, MODEL, RuleModel } from "./rules";

export const SHEET = Symbol("sheet");

/** https://drafts.csswg.org/cssom/#css-style-sheet */
export class Sheet {
  isDisabled = false;
  /** Of one that a script made. An element's sheet has its attribute. */
  media = "";
  /** Told of each change, for the roots that have adopted it. */
  onChange: () => void = () => {};
  #text = "";
  #model: RuleModel | undefined;

  constructor(
    readonly wrapper: object,
    readonly owner: core.Element | null,
  ) {}

  /** Parsed only if a script looks into it. */
  get model(): RuleModel {
    if (!this.#model) {
      this.#model = Object.assign(new RuleModel("sheet", "", null, () => this.changed()), { wrapper: this.wrapper });
      this.#model.fill(core.parseRules(this.#text));
    }
    return this.#model;
  }

  get text(): string {
    const text = this.isDisabled ? "" : (this.#model?.source ?? this.#text);
    return this.media ? `@media ${this.media} { ${text} }` : text;
  }

  setText(text: string): void {
    this.#text = text;
    this.#model?.fill(core.parseRules(text));
  }

  changed(): void {
    if (this.owner) page.styles.sheets.edit(this.owner, () => this.text);
    this.onChange();
    requestFrame();
  }
}

class StyleSheet {
  declare [SHEET]: Sheet;

  get type(): string {
    return "text/css";
  }
  get href(): string | null {
    const { owner } = this[SHEET];
    return owner?.htmlName === "link" ? owner.document.resolveUrl(owner.getAttribute("href")) : null;
  }
  get ownerNode(): Element | null {
    return wrap(this[SHEET].owner);
  }
  get parentStyleSheet(): null {
    return null;
  }
  get title(): string | null {
    return this[SHEET].owner?.getAttribute("title") || null;
  }
  get media(): object {
    const sheet = this[SHEET];
    const { owner } = sheet;
    if (owner)
      return mediaListOf(
        () => owner.getAttribute("media") ?? "",
        (text) => setAttribute(owner, "media", text),
      );
    return mediaListOf(
      () => sheet.media,
      (media) => Object.assign(sheet, { media }).changed(),
    );
  }
  get disabled(): boolean {
    return this[SHEET].isDisabled;
  }
  set disabled(isDisabled: boolean) {
    Object.assign(this[SHEET], { isDisabled }).changed();
  }
}

export class CSSStyleSheet extends StyleSheet {
  constructor(options?: { media?: string; disabled?: boolean }) {
    super();
    this[SHEET] = Object.assign(new Sheet(this, null), {
      media: `${options?.media ?? ""}`,
      isDisabled: Boolean(options?.disabled),
    });
  }

  get [MODEL](): RuleModel {
    return this[SHEET].model;
  }
  get rules(): unknown {
    return Reflect.get(this, "cssRules");
  }

  addRule(selector: string, declarations: string, index = this[MODEL].children?.length ?? 0): number {
    this[MODEL].insert(`${selector} { ${declarations} }`, index);
    return -1;
  }
  removeRule(index = 0): void {
    this[MODEL].delete(index);
  }
  replaceSync(text: string): void {
    if (this[SHEET].owner) throw new DOMException("Only a sheet that a script made can be replaced", "NotAllowedError");
    this[SHEET].setText(text.replace(/@import[^;]*;/g, ""));
    this[SHEET].changed();
  }
  async replace(text: string): Promise<this> {
    this.replaceSync(text);
    return this;
  }
}

class StyleSheetList extends IndexedList<CSSStyleSheet> {}

/** An element has a new sheet each time that it asks for other text. */
const ownedSheets = new WeakMap<core.Element, { readonly key: string | null; readonly sheet: CSSStyleSheet }>();

function sheetOf(owner: core.Element): CSSStyleSheet | null {
  const source = isInPage(owner) ? page.styles.sheets.textOf(owner) : null;
  if (!source) return null;
  const key = owner.htmlName === "link" ? owner.getAttribute("href") : owner.textContent;
  const known = ownedSheets.get(owner);
  if (known?.key === key) return known.sheet;
  const sheet = new CSSStyleSheet();
  sheet[SHEET] = new Sheet(sheet, owner);
  sheet[SHEET].setText(source.text);
  ownedSheets.set(owner, { key, sheet });
  return sheet;
}

expose({ StyleSheet, CSSStyleSheet, StyleSheetList });
extend("CSSStyleSheet", Grouping);

extend(
  "LinkStyle",
  class extends Node {
    get sheet(): CSSStyleSheet | null {
      return this[NODE].isElement() ? sheetOf(this[NODE]) : null;
    }
  },
);

extend(
  "HTMLStyleElement",
  class extends Element {
    get disabled(): boolean {
      return sheetOf(this[NODE])?.disabled ?? false;
    }
    set disabled(isDisabled: boolean) {
      const sheet = sheetOf(this[NODE]);
      if (sheet) sheet.disabled = isDisabled;
    }
  },
);

extend(
  "DocumentOrShadowRoot",
  class extends Node {
    get styleSheets(): StyleSheetList {
      const owners = elementsBelow(this[NODE], ({ localName }) => localName === "style" || localName === "link");
      return new StyleSheetList(owners.flatMap((owner) => sheetOf(owner) ?? []));
    }
  },
);
