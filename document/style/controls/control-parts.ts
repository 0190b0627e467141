import { splitOnWhiteSpace } from "../../css/syntax/ascii";
import {
  fieldValueOf,
  inputTypeOf,
  isChecked,
  isDisabled,
  isIndeterminate,
  isListBox,
  isTextField,
  optionsOf,
  selectedOptionOf,
} from "../../dom/control-state";
import { type Element, ElementState, type Picker } from "../../dom/element";
import { parsePositiveInteger } from "../../dom/microsyntaxes";
import { Dirty } from "../../dom/node";
import { type Part, part, updateParts } from "../../dom/parts";
import { attachShadow, summaryOf } from "../../dom/shadow-tree";
import type { ComputedStyle } from "../computed/computed-style";
import { type FontMeasures, fontMeasuresOf, type MeasuredFonts } from "../font-measures";
import { dateFieldParts, EMPTY_LINE, textFieldParts } from "./field-parts";
import { meterParts, progressParts, sliderParts } from "./gauge-parts";
import { accentOf } from "./native-look";

/** Brings the built-in shadow tree of an element, if it has one, up to date with its state and its style. */
export function updateControlParts(element: Element, style: ComputedStyle, fonts: MeasuredFonts): void {
  const parts = partsOf(element, style, fonts);
  if (!parts) return;
  const root = element.shadowRoot ?? attachShadow(element, true);
  updateParts(root, parts);
  element.document.slots.flush();
  // The rules for a part are matched against its host.
  for (const each of root.descendantElements()) each.markStyleDirty(Dirty.Style);
}

function partsOf(element: Element, style: ComputedStyle, fonts: MeasuredFonts): Part[] | null {
  switch (element.htmlName) {
    case "input":
    case "textarea":
      return isTextField(element)
        ? textFieldParts(element, style, fontMeasuresOf(style, fonts))
        : inputParts(element, style);
    case "select":
      return isListBox(element) ? listBoxParts(element) : dropDownParts(element, style, fontMeasuresOf(style, fonts));
    case "progress":
      return progressParts(element, style);
    case "meter":
      return meterParts(element);
    case "details":
      return detailsParts(element);
    case "img":
      return element.states & ElementState.BrokenImage ? alternativeText(element) : null;
    default:
      return null;
  }
}

const BUTTON_LABELS: Readonly<Record<string, string>> = { submit: "Submit", reset: "Reset", button: "" };

function inputParts(input: Element, style: ComputedStyle): Part[] {
  const type = inputTypeOf(input);
  switch (type) {
    case "checkbox":
    case "radio":
      return style.get("appearance") === "none" ? [] : toggleParts(input, style);
    case "submit":
    case "reset":
    case "button":
      return [(input.getAttribute("value") ?? BUTTON_LABELS[type]) || EMPTY_LINE];
    case "range":
      return sliderParts(input, style);
    case "color":
      return [
        part(
          "-webkit-color-swatch-wrapper",
          "",
          part("-webkit-color-swatch", `background-color: ${fieldValueOf(input)}`),
        ),
      ];
    case "file": {
      const label = input.hasAttribute("multiple") ? "Choose Files" : "Choose File";
      return [part("-internal-file-row", "", part("file-selector-button", "", label), "No file chosen")];
    }
    case "image":
      return alternativeText(input);
    case "hidden":
      return [];
    default:
      return dateFieldParts(input);
  }
}

function toggleParts(input: Element, style: ComputedStyle): Part[] {
  const isRadio = inputTypeOf(input) === "radio";
  const mark = !isRadio && isIndeterminate(input) ? "dash" : isChecked(input) && (isRadio ? "dot" : "tick");
  return [part("-internal-toggle", `color: ${accentOf(input, style)}`, ...(mark ? [part(`-internal-${mark}`)] : []))];
}

function labelOf(option: Element): string {
  return splitOnWhiteSpace(option.getAttribute("label") || option.textContent).join(" ");
}

/** Every label is there, unseen, to make it as wide as the widest. */
function dropDownParts(select: Element, style: ComputedStyle, font: FontMeasures): Part[] {
  const hasArrow = style.get("appearance") !== "none";
  // As in Chromium, its one line has no line gap.
  const lineHeight = style.get("line-height") === "normal" ? `line-height: ${font.ascent + font.descent}px` : "";
  const selected = selectedOptionOf(select);
  const labels = optionsOf(select).map((option) => (option.parent === select ? "" : "    ") + labelOf(option));
  return [
    part(
      "-internal-choice",
      hasArrow ? "padding-block: 1px; padding-inline: 4px 16px" : "",
      part("-internal-all-labels", "", labels.join("\n")),
      part("-internal-label", lineHeight, (selected && labelOf(selected)) || EMPTY_LINE),
      ...(hasArrow ? [part("picker-icon")] : []),
    ),
    ...(select.control?.picker ? [pickerPart(select, select.control.picker)] : []),
  ];
}

/** A row for each option, shown or not, and a heading for each group. */
function pickerPart(select: Element, { left, width, opensUp, room, highlighted }: Picker): Part {
  const rowOf = (item: Element): Part[] => {
    if (item.htmlName === "optgroup") return [part("-internal-picker-group", "", item.getAttribute("label") ?? "")];
    const style = [
      item.parent !== select && "padding-inline-start: 1.5em",
      item.hasAttribute("hidden") && "display: none",
      isDisabled(item) && "color: graytext",
      item === highlighted && "color: selecteditemtext; background-color: selecteditem",
    ];
    return item.htmlName === "option"
      ? [part("-internal-picker-option", style.filter(Boolean).join(";"), labelOf(item))]
      : [];
  };
  const place = `left: ${left}px; ${opensUp ? "bottom" : "top"}: calc(100% - ${room}px)`;
  const size = `min-width: ${width}px; max-height: ${room}px`;
  return part("-internal-picker", `${place}; ${size}`, ...[...select.descendantElements()].flatMap(rowOf));
}

function listBoxParts(select: Element): Part[] {
  const rows = parsePositiveInteger(select.getAttribute("size")) ?? 4;
  return [{ name: "-internal-options", tag: "slot", attributes: { style: `height: calc(${rows} * (1.2em + 1px))` } }];
}

/** https://html.spec.whatwg.org/multipage/rendering.html#the-details-and-summary-elements */
function detailsParts(details: Element): Part[] {
  const fallback = summaryOf(details) ? [] : [part("-internal-summary", "", "Details")];
  return [
    { name: "", tag: "slot", attributes: { name: "summary", style: "display: contents" }, children: fallback },
    { name: "details-content", tag: "slot" },
  ];
}

function alternativeText(image: Element): Part[] {
  return [part("", "display: inline-block; width: 16px"), image.getAttribute("alt") ?? ""];
}
