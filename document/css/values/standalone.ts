import type { ComputedValues } from "../generated/computed-values";
import type { ComponentValue } from "../syntax/component-value";
import { length } from "./numeric";
import { hundredthOf, type RelativeUnit, type Size, type ValueContext } from "./value-context";
import { parseWhole } from "./value-stream";

const DEFAULT_FONT_SIZE = 16;
const EMS = { em: 1, ex: 0.459, cap: 0.655, ch: 0.5, ic: 1, lh: 1.125 };

/** The context of a value that belongs to no element: the default font, and no parent. */
export class StandaloneContext implements ValueContext {
  /** Whether a value parsed here could differ on an element. */
  wasConsulted = false;

  constructor(private readonly viewport: Size = { width: 100, height: 100 }) {}

  pixelsPer(unit: RelativeUnit): number {
    this.wasConsulted = true;
    if (unit.to === "viewport" || unit.to === "container") return hundredthOf(this.viewport, unit.measure);
    return DEFAULT_FONT_SIZE * EMS[unit.measure as keyof typeof EMS];
  }

  inherited<Name extends keyof ComputedValues>(name: Name): ComputedValues[Name] {
    this.wasConsulted = true;
    const values: Partial<ComputedValues> = {
      "font-size": DEFAULT_FONT_SIZE,
      "font-weight": 400,
      "text-align": "start",
    };
    return values[name] as ComputedValues[Name];
  }

  imageId(): number {
    this.wasConsulted = true;
    return 0;
  }

  deviceScale(): number {
    this.wasConsulted = true;
    return 1;
  }

  isDark(): boolean {
    this.wasConsulted = true;
    return false;
  }
}

/** https://drafts.csswg.org/mediaqueries-4/#units */
export function lengthInPixels(value: ComponentValue, viewport: Size): number | null {
  return parseWhole(length, [value], new StandaloneContext(viewport)) ?? null;
}
