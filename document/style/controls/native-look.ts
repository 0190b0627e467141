import { inputTypeOf, isDisabled, isListBox } from "../../dom/control-state";
import { type Element, hostOf } from "../../dom/element";
import type { ComputedStyle } from "../computed/computed-style";
import { CONTROL_BORDER, DISABLED_BORDER } from "../defaults/controls-sheet";
import { type MatchedRules, Origin } from "../matched-rules";

const DEVOLVING_PROPERTY = /^(background-|border-(?!collapse|spacing))/;
const SIDES = ["top", "right", "bottom", "left"] as const;
const DISABLED_ACCENT = "#cbcbcb";

/** https://drafts.csswg.org/css-ui-4/#appearance-disabling-properties */
export function isDevolved({ blocks }: MatchedRules): boolean {
  return blocks.some(
    ({ origin, declarations }) =>
      origin === Origin.Author &&
      declarations.some(({ name, value }) => DEVOLVING_PROPERTY.test(name) && !value.kind.startsWith("revert")),
  );
}

/** As CSS text. */
export function accentOf(control: Element, style: ComputedStyle): string {
  if (isDisabled(control)) return DISABLED_ACCENT;
  const accent = style.get("accent-color");
  const color = typeof accent === "number" ? accent : (style.get("color") as number);
  return color === 0 ? "accentcolor" : `rgb(${color & 255} ${(color >> 8) & 255} ${(color >> 16) & 255})`;
}

/** The declarations of a control that outrank all others, as CSS text. Empty for any other element. */
export function controlOverridesOf(element: Element, style: ComputedStyle, matched: MatchedRules): string {
  return (hasFlowInside(element) ? flowInside(style) : "") + nativeLookOf(element, style, matched);
}

function hasFlowInside(element: Element): boolean {
  return (
    element.htmlName === "textarea" ||
    element.htmlName === "select" ||
    (element.htmlName === "input" && !/^(checkbox|radio)$/.test(inputTypeOf(element)))
  );
}

/** A page chooses whether a control is a block, but not how its parts are laid out. */
function flowInside(style: ComputedStyle): string {
  const [, inline] = /^(inline-)?(flex|grid)$/.exec(style.get("display")) ?? [null, null];
  return inline === null ? "" : `display: ${inline ?? ""}block;`;
}

/** Draws a control as the platform does, while its `appearance` allows, and leaves its size as `style` has it. */
function nativeLookOf(element: Element, style: ComputedStyle, matched: MatchedRules): string {
  if (style.get("appearance") === "none") return "";
  const control = element.partName === null ? element : hostOf(element);
  const kind = element.partName ?? (inputTypeOf(element) || element.htmlName);
  switch (kind) {
    case "checkbox":
    case "radio":
      return `border: none; padding: 0; background: none; ${sizeIfAuto(style, 13)}`;
    case "range":
      return "border: none; background: none";
    case "-webkit-slider-thumb":
      return `width: 16px; height: 16px; border: 0.5px solid transparent; border-radius: 50%; background: ${accentOf(control, style)} padding-box`;
    case "select":
      if (isListBox(element)) return "";
      return `line-height: normal; ${isDevolved(matched) ? "" : "border-radius: 2px; background-color: field"}`;
    case "image":
    case "file":
    case "progress":
    case "meter":
      return "";
    default:
      return /^(input|button|textarea)$/.test(control.htmlName) && !isDevolved(matched)
        ? thinBorder(control, style)
        : "";
  }
}

function sizeIfAuto(style: ComputedStyle, size: number): string {
  const sides = (["width", "height"] as const).filter((side) => style.get(side) === "auto");
  return (
    sides.map((side) => `${side}: ${size}px;`).join("") +
    (style.get("min-width") === "auto" && sides.includes("width") ? `min-width: ${size}px` : "")
  );
}

/** The padding takes up what the border gives away. */
function thinBorder(control: Element, style: ComputedStyle): string {
  const padding = SIDES.map((side) => {
    const length = style.get(`padding-${side}`);
    return typeof length === "number" ? `padding-${side}: ${length + style.get(`border-${side}-width`) - 1}px;` : "";
  });
  const color = isDisabled(control) ? DISABLED_BORDER : CONTROL_BORDER;
  return `border: 1px solid ${color}; border-radius: 2px; ${padding.join("")}`;
}
