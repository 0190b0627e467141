import { parseSelectorList, type SelectorContext } from "../selectors/parse-selectors";
import type { Selector } from "../selectors/selector";
import { parseComponentValues } from "../syntax/parse-values";
import type { DeclarationBlock } from "./declaration-block";

/** A style rule whose selectors stay text until something asks for them. */
export class DeferredStyleRule {
  readonly type = "style";
  private parsed: readonly Selector[] | null = null;

  constructor(
    readonly selectorText: string,
    private readonly context: SelectorContext,
    readonly block: DeclarationBlock,
  ) {}

  /** None if the list is invalid. */
  get selectors(): readonly Selector[] {
    this.parsed ??= parseSelectorList(parseComponentValues(this.selectorText), this.context) ?? [];
    return this.parsed;
  }
}
