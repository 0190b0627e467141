import { causeOf } from "../../loading/diagnostics";
import { describeUrl } from "../../loading/urls";
import { Deferred, type LoadWatcher, PENDING, type Pending } from "../deferred";
import type { FontFaceRule, FontSource } from "../font-face-rule";
import { bundledFaceNamed } from "./bundled-fonts";
import type { FaceTraits } from "./face-matching";
import type { FontStore } from "./font-store";
import { Typeface } from "./typeface";
import { isSupportedFormat, unpackFont } from "./web-font-formats";

export interface WebFontLoader {
  fetch(url: string): Promise<Uint8Array>;
  warn(line: string): void;
}

export interface WebFace {
  readonly rule: FontFaceRule;
  readonly traits: FaceTraits;
}

/** A page's `@font-face` rules and the files that they have loaded. A file loads when text first needs it. */
export class WebFonts {
  private rules: readonly FontFaceRule[] = [];
  private families = new Map<string, WebFace[]>();
  private readonly files = new Map<string, Deferred<Typeface>>();

  constructor(
    private readonly store: FontStore,
    private readonly loader: WebFontLoader,
  ) {}

  hasRules(rules: readonly FontFaceRule[]): boolean {
    const isSame = (rule: FontFaceRule, index: number): boolean =>
      rule === rules[index] || JSON.stringify(rule) === JSON.stringify(rules[index]);
    return rules.length === this.rules.length && this.rules.every(isSame);
  }

  /** Frees the files that no rule names any more, so nothing may still use their typefaces. */
  setRules(rules: readonly FontFaceRule[]): void {
    this.rules = [...rules];
    this.families = new Map();
    for (const rule of rules) {
      const { weight = [400, 400], stretch = [100, 100], style = "normal" } = rule;
      const name = rule.family.toLowerCase();
      this.families.set(name, [...(this.families.get(name) ?? []), { rule, traits: { weight, stretch, style } }]);
    }
    const urls = new Set(rules.flatMap((rule) => rule.sources.map((source) => ("url" in source ? source.url : ""))));
    for (const [url, file] of this.files) {
      if (urls.has(url)) continue;
      file.loaded?.dispose();
      this.files.delete(url);
    }
  }

  family(name: string): readonly WebFace[] | undefined {
    return this.families.get(name.toLowerCase());
  }

  /** https://drafts.csswg.org/css-fonts-4/#src-desc: the first source that works, or null. */
  typefaceOf(rule: FontFaceRule, watch: LoadWatcher): Typeface | Pending | null {
    for (const source of rule.sources) {
      const typeface = this.fileOf(source)?.get(watch);
      if (typeface === PENDING || typeface) return typeface;
    }
    return null;
  }

  private fileOf(source: FontSource): Deferred<Typeface> | undefined {
    if ("local" in source) {
      const name = source.local.toLowerCase();
      const face = bundledFaceNamed(name) ?? this.store.systemFaceNamed(name);
      return face && this.store.typefaceOf(face);
    }
    if (!isSupportedFormat(source.format)) return undefined;
    const { url } = source;
    const known = this.files.get(url);
    if (known) return known;
    const file: Deferred<Typeface> = new Deferred(() => this.load(url, () => this.files.get(url) === file));
    this.files.set(url, file);
    return file;
  }

  private async load(url: string, isStillWanted: () => boolean): Promise<Typeface> {
    try {
      const bytes = await unpackFont(await this.loader.fetch(url));
      if (!isStillWanted()) throw new Error("its rule is gone");
      return new Typeface(this.store.harfBuzz, bytes);
    } catch (error) {
      if (isStillWanted()) this.loader.warn(`Cannot load the font ${describeUrl(url)}: ${causeOf(error)}`);
      throw error;
    }
  }
}
