import type { KeyInput } from "../../layers/input";
import { inputTypeOf, isDisabled, radioGroupOf } from "../dom/control-state";
import type { Element } from "../dom/element";
import { isButton, isSummary, sendSyntheticClick } from "./activation";
import { isSlider, stepSliderByKey } from "./controls/slider";
import { CANCELABLE } from "./events";
import { isLink } from "./links";
import type { PageInput } from "./page-input";
import { scrollByKey } from "./scrolling";

/** https://w3c.github.io/uievents/#fixed-virtual-key-codes, by key or else by code. Old scripts still read them. */
const KEY_CODES: Readonly<Record<string, number>> = {
  ...{ Backspace: 8, Tab: 9, Enter: 13, Shift: 16, Control: 17, Alt: 18, CapsLock: 20, Escape: 27, " ": 32 },
  ...{ PageUp: 33, PageDown: 34, End: 35, Home: 36, ArrowLeft: 37, ArrowUp: 38, ArrowRight: 39, ArrowDown: 40 },
  ...{ Insert: 45, Delete: 46, Meta: 91, Semicolon: 186, Equal: 187, Comma: 188, Minus: 189, Period: 190, Slash: 191 },
  ...{ Backquote: 192, BracketLeft: 219, Backslash: 220, BracketRight: 221, Quote: 222 },
};

function keyCodeOf({ key, code }: KeyInput): number {
  if (/^F\d+$/.test(key)) return 111 + Number(key.slice(1));
  const character = /^[a-z\d]$/i.test(key) ? key.toUpperCase() : /^(?:Key|Digit)(.)$/.exec(code)?.[1];
  const named = [key, code].find((name) => Object.hasOwn(KEY_CODES, name));
  return character?.charCodeAt(0) ?? (named ? KEY_CODES[named] : 0);
}

/** A key as default actions see it. */
export interface Keystroke {
  readonly key: string;
  /** What it types, or "". */
  readonly text: string;
  readonly withShift: boolean;
  /** Control or Meta, which make a shortcut of it. */
  readonly withCommand: boolean;
}

function keystrokeOf({ key, modifiers }: KeyInput): Keystroke {
  // Control and Alt together are how some keyboards report AltGr.
  const withCommand = modifiers.includes("Meta") || (modifiers.includes("Control") && !modifiers.includes("Alt"));
  const isNamed = /^[A-Z][A-Za-z\d]+$/.test(key);
  return { key, text: isNamed || withCommand ? "" : key, withShift: modifiers.includes("Shift"), withCommand };
}

const ARROW_STEPS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** https://w3c.github.io/uievents/#events-keyboardevents */
export class Keyboard {
  /** As of the last key. Pointer events carry them too. */
  modifiers = { shiftKey: false, ctrlKey: false, altKey: false, metaKey: false };
  /** What the space bar clicks when it is let go. */
  #pressed: Element | null = null;

  constructor(private readonly input: PageInput) {}

  handle(event: KeyInput): void {
    const has = (name: KeyInput["modifiers"][number]): boolean => event.modifiers.includes(name);
    this.modifiers = { shiftKey: has("Shift"), ctrlKey: has("Control"), altKey: has("Alt"), metaKey: has("Meta") };
    if (event.phase === "up") {
      this.#release(event);
      return;
    }
    const stroke = keystrokeOf(event);
    if (!stroke.withCommand) this.input.focus.followsKeyboard = true;
    if (!this.#send(event, "keydown", keyCodeOf(event), 0)) return;
    const charCode = stroke.key === "Enter" ? 13 : stroke.text.codePointAt(0);
    if (!charCode || this.#send(event, "keypress", charCode, charCode)) this.#act(stroke);
  }

  #release(event: KeyInput): void {
    const { input } = this;
    const proceeds = this.#send(event, "keyup", keyCodeOf(event), 0);
    const pressed = this.#pressed;
    if (event.key !== " " || !pressed) return;
    this.#pressed = null;
    input.mouse.setActive(null);
    if (proceeds && pressed === input.focus.element) sendSyntheticClick(input, pressed);
  }

  #send({ key, code, phase }: KeyInput, type: string, keyCode: number, charCode: number): boolean {
    const { focus, page } = this.input;
    const target = focus.element ?? page.document.body ?? page.document;
    const fields = { key, code, keyCode, charCode, which: keyCode, repeat: phase === "repeat" };
    return this.input.dispatch(target, type, "KeyboardEvent", { ...fields, ...this.modifiers, ...CANCELABLE });
  }

  #act(stroke: Keystroke): void {
    const { input } = this;
    const { element } = input.focus;
    if (element && this.#actOnControl(element, stroke)) return;
    if (stroke.key === "Tab") input.focus.advance(stroke.withShift ? -1 : 1);
    else if (stroke.key === "Escape") input.topLayer.dismiss();
    else scrollByKey(input, stroke);
  }

  /** Returns whether the element had a use for the key. */
  #actOnControl(element: Element, stroke: Keystroke): boolean {
    const { input } = this;
    if (element.htmlName === "select") return input.selects.handleKey(element, stroke);
    if (input.editor.handleKey(element, stroke)) return true;
    if (isSlider(element) && stepSliderByKey(input, element, stroke.key)) return true;
    const type = inputTypeOf(element);
    if (type === "radio" && Object.hasOwn(ARROW_STEPS, stroke.key)) {
      this.#chooseNeighbour(element, ARROW_STEPS[stroke.key]);
      return true;
    }
    const isPushed = isButton(element) || isSummary(element);
    if (stroke.key === " " && (isPushed || type === "checkbox" || type === "radio")) {
      this.#pressed = element;
      input.mouse.setActive(element);
      return true;
    }
    if (stroke.key !== "Enter") return false;
    if (isPushed || isLink(element)) sendSyntheticClick(input, element);
    else if (type) input.forms.submitImplicitly(element);
    return true;
  }

  #chooseNeighbour(radio: Element, step: number): void {
    const group = radioGroupOf(radio).filter((other) => other.mirror && !isDisabled(other));
    const next = group.at((group.indexOf(radio) + step) % group.length);
    if (!next || next === radio) return;
    this.input.focus.moveTo(next);
    sendSyntheticClick(this.input, next);
  }
}
