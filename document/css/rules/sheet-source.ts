import type { Diagnostics, Feature } from "../../loading/diagnostics";

/** The text of a style sheet or a `style` attribute, and what is needed to read it and to report on it. */
export class SheetSource {
  constructor(
    readonly text: string,
    readonly baseUrl: string,
    readonly isQuirky = false,
    /** Absent for CSS that is not the author's. */
    private readonly report?: { readonly diagnostics: Diagnostics; readonly name: string },
  ) {}

  warn(message: string): void {
    this.report?.diagnostics.warn(`${message} in ${this.report.name}`);
  }

  ignore(feature: Feature, name: string, offset: number): void {
    if (!this.report?.diagnostics.isVerbose) return;
    let line = 1;
    for (let at = this.text.indexOf("\n"); at >= 0 && at < offset; at = this.text.indexOf("\n", at + 1)) line++;
    this.report.diagnostics.ignore(feature, name, `${this.report.name}:${line}`);
  }
}
