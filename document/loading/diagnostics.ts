const MAX_LINES = 200;
const MAX_LINE_LENGTH = 500;
/** Of what was ignored. A script can make up new values for ever. */
const MAX_REMEMBERED = 5000;

export type Feature = "property" | "value" | "selector" | "at-rule" | "element";

export interface DiagnosticSink {
  warn(line: string): void;
  /** Absent unless someone asked what the page uses and Vitrine ignores. */
  ignore?(line: string): void;
}

/** What one page has to tell its author. Each thing is said once, on one line. */
export class Diagnostics {
  readonly #warnings = new Set<string>();
  readonly #ignored = new Set<string>();

  constructor(private readonly sink: DiagnosticSink) {}

  /** When false, `ignore` does nothing, so its arguments need not be worked out. */
  get isVerbose(): boolean {
    return this.sink.ignore !== undefined;
  }

  warn(message: string): void {
    if (this.#warnings.has(message) || this.#warnings.size > MAX_LINES) return;
    this.#warnings.add(message);
    const isPastLimit = this.#warnings.size > MAX_LINES;
    this.sink.warn(isPastLimit ? `Reached the limit of ${MAX_LINES} warnings for a page` : asOneLine(message));
  }

  /** `place` is where it first appears, such as `theme.css:12`. */
  ignore(feature: Feature, name: string, place: string): void {
    const subject = `${feature} ${name}`;
    if (!this.isVerbose || this.#ignored.has(subject)) return;
    if (this.#ignored.size >= MAX_REMEMBERED) this.#ignored.clear();
    this.#ignored.add(subject);
    this.sink.ignore?.(`${asOneLine(place)}: ignored the ${asOneLine(subject)}`);
  }
}

/** Messages quote the page, whose text must not start lines of its own or steer a terminal. URLs lose their credentials. */
export function asOneLine(text: string): string {
  const line = text
    .replace(/[\p{Cc}\u2028\u2029]+\s*/gu, " ")
    .replace(/:\/\/[^\s/?#]*@/g, "://")
    .trim();
  return line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}…` : line;
}

export function causeOf(error: unknown): string {
  // `instanceof` would miss the errors of a page's realm, and from within it those of the engine.
  return String((error as Partial<Error> | null | undefined)?.message ?? error);
}
