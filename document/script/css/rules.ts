import { DOMException } from "../bindings/dom-exception";
import { IndexedList } from "../bindings/exotic-objects";
import { declare, expose, extend, instantiate } from "../bindings/interfaces";
import { sameObject } from "../bindings/same-object";
import { parseSelectors } from "../dom/tree/selectors";
import * as core from "../host/core";
import { mediaListOf } from "./media-list";
import { editableStyle, parseBlock } from "./style-declaration";

export const MODEL = Symbol("model");

/** The interface of each kind of rule, and its legacy type. An at-rule's kind is its name. */
const KINDS: Readonly<Record<string, readonly [string, number]>> = {
  style: ["CSSStyleRule", 1],
  import: ["CSSImportRule", 3],
  media: ["CSSMediaRule", 4],
  "font-face": ["CSSFontFaceRule", 5],
  keyframes: ["CSSKeyframesRule", 7],
  keyframe: ["CSSKeyframeRule", 8],
  supports: ["CSSSupportsRule", 12],
  container: ["CSSContainerRule", 0],
  layer: ["CSSLayerBlockRule", 0],
};

/** A sheet or a rule, as text in a tree. The engine is given the whole sheet's text again after a change. */
export class RuleModel {
  wrapper: object | undefined;
  /** Null for a statement. */
  children: RuleModel[] | null = null;
  #text = "";
  #declarations: core.EditableDeclarations | undefined;

  constructor(
    readonly kind: string,
    public prelude: string,
    public parent: RuleModel | null,
    readonly onChange: () => void = () => this.parent?.onChange(),
  ) {}

  get declarations(): core.EditableDeclarations {
    this.#declarations ??= parseBlock(this.#text);
    return this.#declarations;
  }

  /** For the engine, which needs no tidy text. */
  get source(): string {
    return this.#serialize(this.#declarations?.text ?? `${this.#text};`.replace(/^;$/, ""), ({ source }) => source);
  }

  /** https://drafts.csswg.org/cssom/#serialize-a-css-rule */
  get cssText(): string {
    const isKnown = /^(style|keyframe)$/.test(this.kind);
    return this.#serialize(isKnown ? this.declarations.text : this.#text.trim(), ({ cssText }) => cssText);
  }

  setDeclarations(declarations: core.EditableDeclarations): void {
    this.#declarations = declarations;
    this.onChange();
  }

  fill(contents: readonly core.RawRule[]): void {
    this.#text = contents
      .flatMap((run) => (run.type === "declarations" ? run.text.replace(/[;\s]+$/, "") : []))
      .join("; ");
    this.children = contents.flatMap((raw) => this.#childOf(raw) ?? []);
  }

  /** https://drafts.csswg.org/cssom/#insert-a-css-rule */
  insert(text: string, index: number): number {
    const children = this.children ?? [];
    if (index > children.length)
      throw new DOMException(`The index ${index} is past the end of the rules`, "IndexSizeError");
    const [raw, surplus] = core.parseRules(text);
    const rule = raw && !surplus ? this.#childOf(raw) : null;
    if (!rule) throw new DOMException(`Cannot parse the rule "${text}"`, "SyntaxError");
    children.splice(index, 0, rule);
    this.onChange();
    return index;
  }

  delete(index: number): void {
    const [rule] = this.children?.splice(index, 1) ?? [];
    if (!rule) throw new DOMException(`There is no rule ${index}`, "IndexSizeError");
    rule.parent = null;
    this.onChange();
  }

  #childOf(raw: core.RawRule): RuleModel | null {
    if (raw.type === "declarations" || (raw.type === "at" && raw.name === "charset")) return null;
    const kind =
      raw.type === "at" ? raw.name.replace(/^-webkit-/, "") : this.kind === "keyframes" ? "keyframe" : "style";
    if (kind === "style" && this.kind === "sheet" && !raw.prelude.includes("|") && !parseSelectors(raw.prelude))
      return null;
    const child = new RuleModel(kind, raw.prelude.trim(), this);
    if (raw.contents) child.fill(raw.contents);
    return child;
  }

  #serialize(declarations: string, textOf: (child: RuleModel) => string): string {
    const rules = this.children?.map(textOf) ?? [];
    if (this.kind === "sheet") return rules.join("\n");
    const head = /^(style|keyframe)$/.test(this.kind) ? this.prelude : `@${this.kind} ${this.prelude}`.trim();
    if (!this.children) return `${head};`;
    const body = [declarations, ...rules].filter(Boolean);
    return rules.length > 0 ? `${head} {\n  ${body.join("\n  ")}\n}` : `${head} { ${[...body, "}"].join(" ")}`;
  }
}

export class Modelled {
  declare readonly [MODEL]: RuleModel;
}

class CSSRuleList extends IndexedList<object> {}

function wrapRule(model: RuleModel): object {
  model.wrapper ??= Object.defineProperty(instantiate(KINDS[model.kind]?.[0] ?? "CSSRule"), MODEL, { value: model });
  return model.wrapper;
}

const rulesOf = sameObject((model: RuleModel) => new CSSRuleList(() => wrappersOf(model)));
/** Libraries read `cssRules.length` before each of thousands of insertions, so the list is wrapped as it is read. */
const wrappersOf = sameObject(
  (model: RuleModel) =>
    new Proxy([], {
      get: (_, key) =>
        key === "length"
          ? (model.children?.length ?? 0)
          : model.children?.[key as never] && wrapRule(model.children[key as never]),
    }),
);
const styleOf = sameObject((model: RuleModel) =>
  editableStyle({ read: () => model.declarations, write: (block) => model.setDeclarations(block) }, wrapRule(model)),
);

function setPrelude(model: RuleModel, text: string): void {
  model.prelude = text;
  model.onChange();
}

/** A sheet has these too. */
export class Grouping extends Modelled {
  get cssRules(): CSSRuleList {
    return rulesOf(this[MODEL]);
  }
  insertRule(text: string, index = 0): number {
    return this[MODEL].insert(text, index);
  }
  deleteRule(index: number): void {
    this[MODEL].delete(index);
  }
}

class Styled extends Modelled {
  get style(): object {
    return styleOf(this[MODEL]);
  }
}

class Named extends Modelled {
  get name(): string {
    return this[MODEL].prelude;
  }
}

expose({ CSSRuleList });
declare("CSSRule", "CSSGroupingRule", "CSSConditionRule", ...Object.values(KINDS).map(([name]) => name));
extend("CSSGroupingRule", Grouping);
for (const name of ["CSSStyleRule", "CSSKeyframeRule"]) extend(name, Styled);
for (const name of ["CSSKeyframesRule", "CSSLayerBlockRule"]) extend(name, Named);

extend(
  "CSSRule",
  class extends Modelled {
    get type(): number {
      return KINDS[this[MODEL].kind]?.[1] ?? 0;
    }
    get cssText(): string {
      return this[MODEL].cssText;
    }
    get parentRule(): object | null {
      const { parent } = this[MODEL];
      return parent && parent.kind !== "sheet" ? wrapRule(parent) : null;
    }
    get parentStyleSheet(): object | null {
      let model = this[MODEL];
      while (model.parent) model = model.parent;
      return (model.kind === "sheet" && model.wrapper) || null;
    }
  },
);

extend(
  "CSSStyleRule",
  class extends Modelled {
    get selectorText(): string {
      return this[MODEL].prelude.replace(/\s+/g, " ");
    }
    set selectorText(text: string) {
      if (parseSelectors(text)) setPrelude(this[MODEL], text.trim());
    }
  },
);

extend(
  "CSSConditionRule",
  class extends Modelled {
    get conditionText(): string {
      return this[MODEL].prelude;
    }
  },
);

extend(
  "CSSMediaRule",
  class extends Modelled {
    get media(): object {
      return mediaListOf(
        () => this[MODEL].prelude,
        (text) => setPrelude(this[MODEL], text),
      );
    }
  },
);

extend(
  "CSSKeyframeRule",
  class extends Modelled {
    get keyText(): string {
      return this[MODEL].prelude.replace(/\bfrom\b/, "0%").replace(/\bto\b/, "100%");
    }
  },
);

extend(
  "CSSKeyframesRule",
  class extends Modelled {
    get cssRules(): CSSRuleList {
      return rulesOf(this[MODEL]);
    }
    appendRule(text: string): void {
      this[MODEL].insert(text, this[MODEL].children?.length ?? 0);
    }
  },
);
