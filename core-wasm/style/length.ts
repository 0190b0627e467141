import { clampUnit, fromPixels, LayoutUnit, UNITS_PER_PIXEL } from "../geometry/layout-unit";
import { WordReader } from "../memory/word-reader";
import { LengthKind } from "./length-kind";

/** A length, a percentage, a calculation of both, or what a property takes in their place. Immutable. */
export class Length {
  private constructor(
    readonly kind: LengthKind,
    /** Device pixels, a percentage, a number or a flex factor. */
    readonly value: f32,
    private readonly operands: Length[] | null,
  ) {}

  static keyword(kind: LengthKind): Length {
    return new Length(kind, 0, null);
  }

  static fixed(pixels: f32): Length {
    return new Length(LengthKind.Fixed, pixels, null);
  }

  static percent(percent: f32): Length {
    return new Length(LengthKind.Percent, percent, null);
  }

  static read(words: WordReader): Length {
    const kind = words.int();
    if (kind < LengthKind.Fixed) return Length.keyword(kind);
    if (kind < LengthKind.Sum) return new Length(kind, words.float(), null);
    const operands: Length[] = [];
    for (let left = words.int(); left > 0; left--) operands.push(Length.read(words));
    return new Length(kind, 0, operands);
  }

  get isAuto(): bool {
    return this.kind === LengthKind.Auto;
  }

  get isNone(): bool {
    return this.kind === LengthKind.None;
  }

  get isNormal(): bool {
    return this.kind === LengthKind.Normal;
  }

  get isMinContent(): bool {
    return this.kind === LengthKind.MinContent;
  }

  get isMaxContent(): bool {
    return this.kind === LengthKind.MaxContent;
  }

  get isFitContent(): bool {
    return this.kind === LengthKind.FitContent;
  }

  get isStretch(): bool {
    return this.kind === LengthKind.Stretch;
  }

  get isContent(): bool {
    return this.kind === LengthKind.Content;
  }

  get isFixed(): bool {
    return this.kind === LengthKind.Fixed;
  }

  get isNumber(): bool {
    return this.kind === LengthKind.Number;
  }

  get isFlex(): bool {
    return this.kind === LengthKind.Flex;
  }

  get isPercent(): bool {
    return this.kind === LengthKind.Percent;
  }

  /** A percentage, or a calculation with one in it. Any other calculation arrives as a fixed length. */
  get hasPercent(): bool {
    return this.kind >= LengthKind.Percent;
  }

  get isZero(): bool {
    return (this.isFixed || this.isPercent) && this.value === 0;
  }

  /** 0 for a keyword. */
  resolve(basis: LayoutUnit): LayoutUnit {
    if (this.isFixed) return fromPixels(this.value);
    if (!this.hasPercent) return 0;
    // In single precision, as in Chromium: thirds written as 33.333333% then fill their container.
    return clampUnit(this.resolvePixels(<f32>basis / <f32>UNITS_PER_PIXEL) * <f32>UNITS_PER_PIXEL);
  }

  /** 0 for a keyword. */
  resolvePixels(basis: f32): f32 {
    if (this.isFixed) return this.value;
    if (this.isPercent) return (basis * this.value) / 100;
    const operands = this.operands;
    if (operands === null) return 0;
    let result = operands[0].resolvePixels(basis);
    for (let i = 1; i < operands.length; i++) {
      const operand = operands[i].resolvePixels(basis);
      if (this.kind === LengthKind.Sum) result += operand;
      else result = this.kind === LengthKind.Min ? min(result, operand) : max(result, operand);
    }
    return result;
  }

  equals(other: Length): bool {
    if (this.kind !== other.kind || this.value !== other.value) return false;
    const mine = this.operands;
    const theirs = other.operands;
    if (mine === null || theirs === null) return true;
    if (mine.length !== theirs.length) return false;
    for (let i = 0; i < mine.length; i++) if (!mine[i].equals(theirs[i])) return false;
    return true;
  }
}
