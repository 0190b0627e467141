import { resolveUrl } from "../../loading/urls";
import { parseContainerQueries } from "../conditions/container-query";
import { evaluateSupports, supportsDeclaration } from "../conditions/supports";
import { parseSelectorList, type SelectorContext } from "../selectors/parse-selectors";
import { type ComponentValue, isKeyword, splitAt } from "../syntax/component-value";
import { type AtRule, MAX_RULE_NESTING, parseRules, type QualifiedRule, type RawRule } from "../syntax/parse-rules";
import { parseComponentValues } from "../syntax/parse-values";
import { DeclarationBlock } from "./declaration-block";
import { DeferredStyleRule } from "./deferred-style-rule";
import { NAME_DEFINING_RULES } from "./name-defining-rules";
import type { ImportRule, LayerPath, Rule, StyleSheet } from "./rules";
import { parseScopePrelude } from "./scope-rule";
import type { SheetSource } from "./sheet-source";

/** `@import` comes before `@namespace`, and both before everything else. */
enum Section {
  Imports,
  Namespaces,
  Body,
}

/** Valid, and of no effect on a page at rest on a screen. */
const INERT_RULES = new Set(["page", "starting-style", "view-transition"]);

/** With `defersSelectors`, most selectors are parsed only on demand, and invalid ones are not reported. */
export function parseStyleSheet(source: SheetSource, defersSelectors = false): StyleSheet {
  const parser = new SheetParser(source, defersSelectors);
  return {
    rules: parser.parseAll(
      parseRules(source.text, (line) => source.warn(line)),
      { namespaces: parser.namespaces, parents: null },
    ),
    imports: parser.imports,
  };
}

/** A method that parses one rule gives what it unfolds to, or null when it is invalid. */
class SheetParser {
  readonly imports: ImportRule[] = [];
  readonly namespaces = new Map<string, string>();
  private section = Section.Imports;
  private depth = 0;

  constructor(
    private readonly source: SheetSource,
    private readonly defersSelectors: boolean,
  ) {}

  parseAll(contents: readonly RawRule[], context: SelectorContext): Rule[] {
    return contents.flatMap((rule): readonly Rule[] => {
      if (rule.type === "qualified")
        return this.parseStyleRule(rule, context) ?? this.ignore("selector", rule.prelude, rule);
      if (rule.type === "at") return this.parseAtRule(rule, context) ?? this.ignore("at-rule", `@${rule.name}`, rule);
      if (!context.parents) return [];
      return [
        { type: "style", selectors: context.parents, block: new DeclarationBlock(this.source, rule.text, rule.offset) },
      ];
    });
  }

  private ignore(feature: "selector" | "at-rule", name: string, rule: RawRule): [] {
    this.source.ignore(feature, name, rule.offset);
    return [];
  }

  private parseBody(contents: readonly RawRule[], context: SelectorContext): Rule[] {
    this.section = Section.Body;
    if (++this.depth > MAX_RULE_NESTING) this.source.warn(`Reached the limit of ${MAX_RULE_NESTING} nested rules`);
    const rules = this.parseAll(contents, context);
    this.depth--;
    return rules;
  }

  private parseStyleRule({ prelude, readPrelude, contents }: QualifiedRule, context: SelectorContext): Rule[] | null {
    // Until the body has begun, it matters to `@import` whether the selectors are valid.
    const mayDefer = this.defersSelectors && this.section === Section.Body && !context.parents && contents.length === 1;
    if (mayDefer && contents[0].type === "declarations") {
      const block = new DeclarationBlock(this.source, contents[0].text, contents[0].offset);
      return [new DeferredStyleRule(prelude, context, block)];
    }
    const selectors = parseSelectorList(readPrelude(), context);
    return selectors && this.parseBody(contents, { ...context, parents: selectors });
  }

  private parseAtRule({ name, prelude: text, contents }: AtRule, context: SelectorContext): Rule[] | null {
    const prelude = parseComponentValues(text);
    if (!contents) return this.parseStatement(name, prelude);
    if (name === "media") return [{ type: "media", media: prelude, rules: this.parseBody(contents, context) }];
    if (name === "supports") {
      const isSupported = evaluateSupports(prelude, context);
      return isSupported === null ? null : this.parseBody(isSupported ? contents : [], context);
    }
    if (name === "container") {
      const queries = parseContainerQueries(prelude);
      return queries && [{ type: "container", queries, rules: this.parseBody(contents, context) }];
    }
    if (name === "layer") {
      const path = prelude.length === 0 ? [] : parseLayerPath(prelude);
      return path && [{ type: "layer", path, rules: this.parseBody(contents, context) }];
    }
    if (name === "scope") {
      const scoped = parseScopePrelude(prelude, context);
      return scoped && this.parseBody(contents, scoped);
    }
    if (INERT_RULES.has(name)) return this.parseBody([], context);
    const rule = context.parents ? null : NAME_DEFINING_RULES.get(name)?.(prelude, contents, this.source);
    if (rule) this.section = Section.Body;
    return rule ? [rule] : null;
  }

  private parseStatement(name: string, prelude: readonly ComponentValue[]): Rule[] | null {
    if (name === "charset") return [];
    if (name === "import") return this.section === Section.Imports ? this.parseImport(prelude) : null;
    if (name === "namespace") return this.section <= Section.Namespaces ? this.parseNamespace(prelude) : null;
    const paths = splitAt(prelude, ",").map(parseLayerPath);
    if (name !== "layer" || !paths.every((path) => path !== null)) return null;
    if (this.imports.length > 0) this.section = Section.Body;
    return paths.map((path) => ({ type: "layer", path, rules: [] }));
  }

  /** https://drafts.csswg.org/css-cascade-5/#at-import */
  private parseImport([reference, ...rest]: readonly ComponentValue[]): Rule[] | null {
    const url =
      reference?.type === "url" || reference?.type === "string"
        ? resolveUrl(reference.value, this.source.baseUrl)
        : null;
    const layer = isKeyword(rest[0], "layer") ? rest.shift() && [] : takeFunction(rest, "layer");
    const path = layer?.length ? parseLayerPath(layer) : [];
    if (!url || !path) return null;
    const condition = takeFunction(rest, "supports");
    const context = { namespaces: this.namespaces, parents: null };
    if (condition && !supportsDeclaration(condition) && !evaluateSupports(condition, context)) return [];
    const rule: ImportRule = { type: "import", url, rules: [] };
    this.imports.push(rule);
    return [{ type: "media", media: rest, rules: [layer ? { type: "layer", path, rules: [rule] } : rule] }];
  }

  /** https://drafts.csswg.org/css-namespaces-3/#syntax */
  private parseNamespace(prelude: readonly ComponentValue[]): [] | null {
    const [first] = prelude;
    const prefix = first?.type === "ident" ? first.value : "";
    const [uri, surplus] = prelude.slice(prefix ? 1 : 0);
    if (surplus || (uri?.type !== "url" && uri?.type !== "string")) return null;
    this.namespaces.set(prefix, uri.value);
    this.section = Section.Namespaces;
    return [];
  }
}

/** Removes the first value if it is this function, and gives its arguments. */
function takeFunction(values: ComponentValue[], name: string): readonly ComponentValue[] | undefined {
  const [first] = values;
  if (first?.type !== "function" || first.name !== name) return undefined;
  values.shift();
  return first.values;
}

function parseLayerPath(values: readonly ComponentValue[]): LayerPath | null {
  const names = splitAt(values, ".").map(([name, surplus]) => (name?.type === "ident" && !surplus ? name.value : null));
  return names.every((name) => name !== null) ? names : null;
}
