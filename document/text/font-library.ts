import type { GlyphUpdate } from "../../layers/commit/commit";
import { type FontDescription, type FontUnits, INITIAL_FONT, type StyleFonts } from "./font-description";
import type { FeatureValuesRule, FontFaceRule } from "./font-face-rule";
import type { DesignMetrics } from "./fonts/font-instance";
import { FontSelection, type FontSources } from "./fonts/font-selection";
import type { FontStore } from "./fonts/font-store";
import { lineMetricsOf } from "./fonts/used-face";
import { type WebFontLoader, WebFonts } from "./fonts/web-fonts";
import { GlyphRegistry } from "./glyphs/glyph-registry";
import type { ShapingContext } from "./shaping/paragraph-shaper";
import { WordShaper } from "./shaping/word-shaper";

export interface FontLibraryHost extends WebFontLoader {
  /** A font or a Unicode table has arrived, so the page needs a new frame. */
  onChange(): void;
}

interface InternedFont {
  readonly id: number;
  readonly key: string;
  readonly description: FontDescription;
  references: number;
  selection: FontSelection | null;
}

const METRICS_WHILE_LOADING: DesignMetrics = {
  ascent: 0.9,
  descent: 0.2,
  lineGap: 0,
  emAscent: 0.8,
  xHeight: 0.5,
  capHeight: 0.7,
  underlinePosition: 0.1,
  underlineThickness: 0.05,
  spaceAdvance: 0.25,
  zeroAdvance: 0.5,
};

/** A page's fonts: what its styles ask for, the web fonts that it declares, and the glyphs that it has used. */
export class FontLibrary implements StyleFonts, FontSources, ShapingContext {
  readonly webFonts: WebFonts;
  readonly glyphs: GlyphRegistry;
  readonly words: WordShaper;
  featureValues: readonly FeatureValuesRule[] = [];
  /** Called when metrics and shaped text that were handed out no longer hold. Never during a call from the core. */
  onStaleText: (() => void) | null = null;
  /** Rises each time that that happens. */
  generation = 0;
  /** How many paragraphs the core has had shaped. */
  paragraphCount = 0;

  private readonly byKey = new Map<string, InternedFont>();
  private readonly byId = new Map<number, InternedFont>();
  private lastId = 0;
  private readonly loads = new Set<Promise<void>>();
  private hasChanged = false;
  private isDisposed = false;

  constructor(
    readonly store: FontStore,
    private readonly host: FontLibraryHost,
  ) {
    this.webFonts = new WebFonts(store, host);
    this.glyphs = new GlyphRegistry(store);
    this.words = new WordShaper(store.shaper, this.glyphs);
  }

  intern(description: FontDescription): number {
    const key = JSON.stringify(description);
    let font = this.byKey.get(key);
    if (!font) {
      font = { id: ++this.lastId, key, description, references: 0, selection: null };
      this.byKey.set(key, font);
      this.byId.set(font.id, font);
      // Choosing now starts a web font's load well before layout asks for it.
      if (this.webFonts.family(description.families[0]?.name ?? "")) this.selectionOf(font.id);
    }
    font.references++;
    return font.id;
  }

  release(id: number): void {
    const font = this.byId.get(id);
    if (!font || --font.references > 0) return;
    this.byId.delete(id);
    this.byKey.delete(font.key);
  }

  unitsOf(description: FontDescription): FontUnits {
    const id = this.intern(description);
    const { metrics, size } = this.primaryMetrics(id, 1);
    this.release(id);
    const { ascent, descent, lineGap } = lineMetricsOf(metrics, size);
    return {
      xHeight: metrics.xHeight * size,
      capHeight: metrics.capHeight * size,
      zeroAdvance: metrics.zeroAdvance * size,
      lineSpacing: ascent + descent + lineGap,
    };
  }

  /** The first available font's metrics, and its size in device pixels. */
  primaryMetrics(id: number, scale: number): { metrics: DesignMetrics; size: number } {
    const { primary, description } = this.selectionOf(id);
    if (!primary) return { metrics: METRICS_WHILE_LOADING, size: description.size * scale };
    return { metrics: primary.metrics, size: primary.pixelSize(scale) };
  }

  selectionOf(id: number): FontSelection {
    const font = this.byId.get(id);
    if (!font) return new FontSelection(INITIAL_FONT, this);
    font.selection ??= new FontSelection(font.description, this);
    return font.selection;
  }

  /** All of the page's active rules, in order. */
  setFontFaces(rules: readonly FontFaceRule[], featureValues: readonly FeatureValuesRule[] = []): void {
    if (JSON.stringify(featureValues) !== JSON.stringify(this.featureValues)) {
      this.featureValues = featureValues;
      this.forgetChoices();
    }
    if (this.webFonts.hasRules(rules)) return;
    this.glyphs.clear();
    this.webFonts.setRules(rules);
    this.forgetChoices();
  }

  get isLoading(): boolean {
    return this.loads.size > 0;
  }

  async settled(): Promise<void> {
    while (this.isLoading) await Promise.all(this.loads);
  }

  readonly watch = (load: Promise<void>): void => {
    if (this.loads.has(load)) return;
    this.loads.add(load);
    void load.then(() => {
      this.loads.delete(load);
      if (this.isDisposed) return;
      this.forgetChoices();
      this.host.onChange();
    });
  };

  /** To be called before each frame. True if fonts have changed, and with them the units `ex`, `ch` and their kin. */
  takeChange(): boolean {
    if (this.glyphs.isFull) {
      this.glyphs.clear();
      this.forgetChoices();
    }
    const { hasChanged } = this;
    this.hasChanged = false;
    return hasChanged;
  }

  takeGlyphs(): GlyphUpdate {
    return this.glyphs.takeUpdate();
  }

  /** Frees all that the page held in HarfBuzz. */
  dispose(): void {
    this.isDisposed = true;
    this.glyphs.clear();
    this.webFonts.setRules([]);
  }

  private forgetChoices(): void {
    for (const font of this.byId.values()) font.selection = null;
    this.words.cache.clear();
    this.hasChanged ||= this.lastId > 0;
    this.generation++;
    this.onStaleText?.();
  }
}
