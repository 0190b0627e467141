import { parseStyleSheet } from "../../css/rules/parse-style-sheet";
import { SheetSource } from "../../css/rules/sheet-source";
import { HTML_NAMESPACE, SVG_NAMESPACE } from "../../dom/namespaces";
import { Origin } from "../matched-rules";
import { RuleSet } from "../rule-set/rule-set";
import { CONTROLS_SHEET } from "./controls-sheet";
import { HTML_SHEET, QUIRKS_SHEET } from "./html-sheet";

const NAMESPACES = `@namespace "${HTML_NAMESPACE}"; @namespace svg "${SVG_NAMESPACE}";`;

/** The default sheets have no media queries. */
const ANY_VIEWPORT = { width: 0, height: 0, scale: 1 };

const byQuirks = new Map<boolean, RuleSet>();

export function defaultSheetText(isQuirky: boolean): string {
  return NAMESPACES + CONTROLS_SHEET + HTML_SHEET + (isQuirky ? QUIRKS_SHEET : "");
}

/** Parsed once, for all the pages of a thread. */
export function defaultRules(isQuirky: boolean): RuleSet {
  let rules = byQuirks.get(isQuirky);
  if (!rules) {
    const sheet = parseStyleSheet(new SheetSource(defaultSheetText(isQuirky), "about:blank"));
    rules = new RuleSet(sheet.rules, Origin.UserAgent, ANY_VIEWPORT, isQuirky);
    byQuirks.set(isQuirky, rules);
  }
  return rules;
}
