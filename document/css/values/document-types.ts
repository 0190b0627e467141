import type { TimingFunction } from "../../../layers/animation/timing-function";
import type { FontFamily, FontSetting } from "../../text/font-description";

export type { FontSizeAdjust, FontStyle } from "../../text/font-description";
export type FontFamilies = readonly FontFamily[];
export type FontSettings = readonly FontSetting[];

export type FontSizeKeyword =
  "xx-small" | "x-small" | "small" | "medium" | "large" | "x-large" | "xx-large" | "xxx-large";

/** "relative" is a multiple, however indirect, of a keyword. */
export type FontSizeOrigin = FontSizeKeyword | "relative" | "absolute";

export type QuoteKeyword = "open-quote" | "close-quote" | "no-open-quote" | "no-close-quote";

export type ContentItem =
  | { readonly kind: "string"; readonly text: string }
  /** `image` is an id in the page's image store, or 0 for a gradient, whose `url` is empty. */
  | { readonly kind: "image"; readonly image: number; readonly url: string; readonly density?: number }
  /** `counters()` has a separator. */
  | { readonly kind: "counter"; readonly name: string; readonly style: string; readonly separator?: string }
  | { readonly kind: "quote"; readonly quote: QuoteKeyword };

export type Content = "normal" | "none" | readonly ContentItem[];

export interface CounterChange {
  readonly name: string;
  readonly value: number;
}

export type CounterChanges = readonly CounterChange[];

export type Quotes = "auto" | readonly (readonly [open: string, close: string])[];

/** A counter style, which may be `none`, or the marker's own text. */
export type ListStyleType = { readonly name: string } | { readonly text: string };

export type Easings = readonly TimingFunction[];
