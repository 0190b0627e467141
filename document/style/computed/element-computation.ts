import type { ComputedValues } from "../../css/generated/computed-values";
import { flowOf } from "../../css/properties/logical";
import { type Longhand, longhandNamed } from "../../css/properties/longhands";
import { resolveColor } from "../../css/values/color/color";
import { hundredthOf, type RelativeUnit, type Size, type ValueContext } from "../../css/values/value-context";
import { parseWhole } from "../../css/values/value-stream";
import { type CascadedBlock, type CascadedValue, CascadedValues } from "./cascaded-values";
import type { ComputedStyle, StyleValues } from "./computed-style";
import type { Registry } from "./registered-properties";
import type { StyleBuilder } from "./style-builder";
import { FONT_SELECTION, type FontTable, fontSizeOrigin, sizeForFamily } from "./style-fonts";
import type { ImageTable } from "./style-images";
import { VariableResolver } from "./variable-resolver";

export interface Viewport extends Size {
  /** Device pixels to a CSS pixel. */
  readonly scale: number;
}

/** What an element's values can depend on, apart from its own declarations. */
export interface Surroundings {
  /** For the root element, the initial style. */
  readonly parent: ComputedStyle;
  /** Null for the root element itself. */
  readonly root: ComputedStyle | null;
  readonly viewport: Viewport;
  readonly container: Size;
  readonly attributes: ReadonlyMap<string, string | null> | undefined;
  readonly registry: Registry;
  readonly fonts: FontTable;
  readonly images: ImageTable;
}

const EARLY_NAMES = ["direction", "writing-mode", "font-size", "line-height", "color-scheme", "color"];
const [DIRECTION, WRITING_MODE, FONT_SIZE, LINE_HEIGHT, COLOR_SCHEME, COLOR] = EARLY_NAMES.map(longhandNamed);

/** Other values depend on these, so they are computed first, in a fixed order. */
const EARLY_LONGHANDS = new Set([...EARLY_NAMES.map(longhandNamed), ...FONT_SELECTION.longhands]);

/** https://drafts.csswg.org/css-cascade-5/#computed: turns one element's declarations into computed values. */
export class ElementComputation implements ValueContext {
  readonly variables: VariableResolver;
  private readonly cascaded: CascadedValues;
  /** Font-relative units are the parent's until the element's own are known. */
  private fontSource: StyleValues;
  private lineHeightSource: StyleValues;

  constructor(
    blocks: readonly CascadedBlock[],
    private readonly style: StyleBuilder,
    private readonly around: Surroundings,
  ) {
    this.cascaded = new CascadedValues(blocks);
    this.variables = new VariableResolver(
      this.cascaded,
      around.parent.variables,
      around.registry,
      this,
      around.attributes,
    );
    this.fontSource = around.parent;
    this.lineHeightSource = around.parent;
  }

  run(): void {
    const { style, cascaded } = this;
    this.apply(DIRECTION);
    this.apply(WRITING_MODE);
    cascaded.setFlow(flowOf(style.get("writing-mode"), style.get("direction")));
    this.applyFont();
    this.fontSource = style;
    this.apply(LINE_HEIGHT);
    this.lineHeightSource = style;
    this.apply(COLOR_SCHEME);
    this.apply(COLOR);
    style.set("color", resolveColor(style.get("color"), this.inherited("color") as number));
    for (const longhand of cascaded.longhands.keys()) if (!EARLY_LONGHANDS.has(longhand)) this.apply(longhand);
  }

  pixelsPer(unit: RelativeUnit): number {
    const { fonts, root } = this.around;
    switch (unit.to) {
      case "viewport":
      case "container":
        return hundredthOf(this.around[unit.to], unit.measure);
      default: {
        const own = unit.measure === "lh" ? this.lineHeightSource : this.fontSource;
        return fonts.measure(unit.to === "root-font" && root ? root : own, unit.measure);
      }
    }
  }

  inherited<Name extends keyof ComputedValues>(name: Name): ComputedValues[Name] {
    return this.around.parent.get(name);
  }

  imageId(url: string): number {
    return this.around.images.idFor(url);
  }

  deviceScale(): number {
    return this.around.viewport.scale;
  }

  /** The display prefers light, so only what cannot be light is dark. */
  isDark(): boolean {
    const schemes = this.style.get("color-scheme");
    return schemes.includes("dark") && !schemes.includes("light");
  }

  private applyFont(): void {
    const { style, around } = this;
    for (const longhand of FONT_SELECTION.longhands) this.apply(longhand);
    const size = this.apply(FONT_SIZE);
    if (size) style.set("font-size-origin", fontSizeOrigin(size, this.inherited("font-size-origin")));
    if (!size && style.group(FONT_SELECTION) === around.parent.groups[FONT_SELECTION.index]) return;
    style.set("font-size", sizeForFamily(style, around.parent));
    style.set("font", around.fonts.idFor(style));
  }

  private apply(longhand: Longhand): CascadedValue | undefined {
    if (!this.cascaded.longhands.has(longhand)) return undefined;
    const value = this.cascaded.valueOf(longhand, this.variables.lookUp);
    this.style.write(longhand, this.computedValue(longhand, value));
    return value;
  }

  private computedValue(longhand: Longhand, value: CascadedValue): unknown {
    if (value.kind === "computed") return value.value;
    const parsed =
      value.kind === "contextual" ? parseWhole(longhand.parse, value.tokens, this, value.baseUrl) : undefined;
    if (parsed !== undefined) return parsed;
    const inherits = value.kind === "inherit" || (value.kind !== "initial" && longhand.group.isInherited);
    return inherits ? this.around.parent.read(longhand) : longhand.initial;
  }
}
