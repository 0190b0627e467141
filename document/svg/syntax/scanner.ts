const NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y;
/** A number must fit the floats of display lists. */
const LARGEST = 3.4e38;

/** Reads attributes that hold numbers, between which white space and one comma are optional. */
export class Scanner {
  #at = 0;

  constructor(private readonly text: string) {
    this.#skipSpace();
  }

  get isAtEnd(): boolean {
    return this.#at >= this.text.length;
  }

  /** Takes what a sticky pattern matches here, and the white space after it. */
  take(pattern: RegExp): string | undefined {
    const start = this.#at;
    pattern.lastIndex = start;
    if (!pattern.test(this.text)) return undefined;
    this.#at = pattern.lastIndex;
    this.#skipSpace();
    return this.text.slice(start, pattern.lastIndex);
  }

  /** With the comma after it. NaN if there is none. */
  number(pattern: RegExp = NUMBER): number {
    const value = Number(this.take(pattern));
    if (!(Math.abs(value) <= LARGEST)) return Number.NaN;
    if (this.text[this.#at] === ",") {
      this.#at++;
      this.#skipSpace();
    }
    return value;
  }

  /** Up to the first thing that is no number. */
  numbers(): number[] {
    const values: number[] = [];
    for (let value = this.number(); !Number.isNaN(value); value = this.number()) values.push(value);
    return values;
  }

  #skipSpace(): void {
    while (this.text.charCodeAt(this.#at) <= 0x20) this.#at++;
  }
}

export function parseNumbers(text: string | null): number[] {
  return new Scanner(text ?? "").numbers();
}
