import { setFieldValue } from "../../dom/control-changes";
import { inputTypeOf, isEditable, isTextField, typedTextOf } from "../../dom/control-state";
import type { Element } from "../../dom/element";
import { parseNonNegativeInteger, parseNumber } from "../../dom/microsyntaxes";
import { announceChange, BUBBLING, CANCELABLE } from "../events";
import type { Point } from "../hit-testing";
import type { Keystroke } from "../keyboard";
import type { PageInput } from "../page-input";
import { directionOfArrow, movedCaret } from "./caret-movement";
import { FieldLayout } from "./field-layout";
import { boundaryFrom, type Direction, paragraphAround, wordAround } from "./text-boundaries";

/** In UTF-16 code units. The caret is at the start of one that goes backward, and else at the end. */
export interface TextSelection {
  readonly start: number;
  readonly end: number;
  readonly isBackward: boolean;
}

/** Edits the text fields: typing, the caret and the selection. */
export class TextEditor {
  readonly #selections = new WeakMap<Element, TextSelection>();
  /** For each field that the user has edited, its text as of its last `change` event. */
  readonly #committed = new WeakMap<Element, string>();
  #isEditing = false;
  #dragged: Element | null = null;
  #mustReveal = false;
  /** What the page's fields have cut or copied. Nothing leaves the page. */
  #clipboard = "";

  constructor(private readonly input: PageInput) {}

  get isDragging(): boolean {
    return this.#dragged !== null;
  }

  selectionOf(field: Element): TextSelection {
    const { start, end, isBackward } = this.#selections.get(field) ?? { start: 0, end: 0, isBackward: false };
    const { length } = typedTextOf(field);
    return { start: Math.min(start, length), end: Math.min(end, length), isBackward };
  }

  select(field: Element, start: number, end: number, isBackward = false): void {
    this.#selections.set(field, { start: Math.min(start, end), end, isBackward });
    this.#mustReveal = true;
    this.input.page.onChange();
  }

  selectAll(field: Element): void {
    this.select(field, 0, typedTextOf(field).length);
  }

  /** A value that a script sets puts the caret at its end. One that clears the field ends the edit. */
  valueChanged(control: Element): void {
    if (this.#isEditing || !isTextField(control)) return;
    const { length } = typedTextOf(control);
    this.select(control, length, length);
    if (length === 0) this.#committed.delete(control);
  }

  /** The user is done with it, for now. */
  commit(field: Element): void {
    const before = this.#committed.get(field);
    this.#committed.delete(field);
    if (before !== undefined && before !== typedTextOf(field))
      this.input.dispatch(field, "change", "Event", { bubbles: true });
  }

  /** Before each frame. The caret does not blink, so that a page with a focused field can still be at rest. */
  showSelection(): void {
    const { page, focus } = this.input;
    const field = focus.element;
    const layout = field && isTextField(field) ? FieldLayout.of(page, field) : null;
    if (!field || !layout) {
      page.tree.exports.showSelection(0, 0, 0);
      return;
    }
    const selection = this.selectionOf(field);
    const { start, end } = selection;
    page.tree.exports.showSelection(start < end || isEditable(field) ? layout.id : 0, start, end);
    if (this.#mustReveal) layout.reveal(caretOf(selection));
    this.#mustReveal = false;
  }

  press(field: Element, pointer: Point, clickCount: number): void {
    if (!isTextField(field) || field !== this.input.focus.element) return;
    const offset = FieldLayout.of(this.input.page, field)?.offsetUnder(pointer) ?? 0;
    const text = shownTextOf(field);
    if (clickCount > 1) this.select(field, ...(clickCount === 2 ? wordAround : paragraphAround)(text, offset));
    else this.#moveCaret(field, offset, this.input.keyboard.modifiers.shiftKey);
    this.#dragged = clickCount === 1 ? field : null;
  }

  dragTo(pointer: Point): void {
    const field = this.#dragged;
    const layout = field && FieldLayout.of(this.input.page, field);
    if (field && layout) this.#moveCaret(field, layout.offsetUnder(pointer), true);
  }

  endDrag(): void {
    this.#dragged = null;
  }

  /** Returns whether it had a use for the key. */
  handleKey(field: Element, stroke: Keystroke): boolean {
    if (!isTextField(field)) return false;
    const { key, text, withCommand } = stroke;
    if (text) this.#replaceSelection(field, text, "insertText");
    else if (key === "Enter" && field.htmlName === "textarea") this.#replaceSelection(field, "\n", "insertLineBreak");
    else if (key === "Backspace" || key === "Delete") this.#erase(field, key === "Delete" ? 1 : -1, withCommand);
    else if (withCommand && /^[acvx]$/i.test(key)) this.#runShortcut(field, key.toLowerCase());
    else if (inputTypeOf(field) === "number" && /^Arrow(Up|Down)$/.test(key))
      this.#step(field, key === "ArrowUp" ? 1 : -1);
    else return this.#moveByKey(field, stroke);
    return true;
  }

  #moveByKey(field: Element, stroke: Keystroke): boolean {
    const layout = FieldLayout.of(this.input.page, field);
    if (!layout) return false;
    const selection = this.selectionOf(field);
    const isRightToLeft = field.style?.get("direction") === "rtl";
    const context = { text: shownTextOf(field), layout, isRightToLeft, isMultiline: field.htmlName === "textarea" };
    const arrow = directionOfArrow(stroke.key, isRightToLeft);
    const collapses = arrow && selection.start < selection.end && !stroke.withShift;
    const offset = collapses ? selection[arrow < 0 ? "start" : "end"] : movedCaret(context, caretOf(selection), stroke);
    if (offset !== null) this.#moveCaret(field, offset, stroke.withShift);
    return offset !== null;
  }

  #moveCaret(field: Element, offset: number, keepsAnchor: boolean): void {
    const { start, end, isBackward } = this.selectionOf(field);
    const anchor = !keepsAnchor ? offset : isBackward ? end : start;
    this.select(field, Math.min(anchor, offset), Math.max(anchor, offset), offset < anchor);
  }

  #erase(field: Element, direction: Direction, byWord: boolean): void {
    const { start, end } = this.selectionOf(field);
    const text = byWord ? shownTextOf(field) : typedTextOf(field);
    const other = start < end ? end : boundaryFrom(text, start, byWord ? "word" : "grapheme", direction);
    const inputType = `delete${byWord ? "Word" : "Content"}${direction < 0 ? "Backward" : "Forward"}`;
    this.#replace(field, Math.min(start, other), Math.max(start, other), "", inputType);
  }

  #runShortcut(field: Element, letter: string): void {
    const { start, end } = this.selectionOf(field);
    if (letter === "a") this.selectAll(field);
    else if (letter === "v") this.#replaceSelection(field, this.#clipboard, "insertFromPaste");
    else if (start < end && inputTypeOf(field) !== "password") {
      this.#clipboard = typedTextOf(field).slice(start, end);
      if (letter === "x") this.#replaceSelection(field, "", "deleteByCut");
    }
  }

  #step(field: Element, direction: Direction): void {
    const [min, max, step] = ["min", "max", "step"].map((name) => parseNumber(field.getAttribute(name)));
    const stepped = (parseNumber(typedTextOf(field)) ?? 0) + direction * (step && step > 0 ? step : 1);
    const text = String(Number(Math.max(min ?? -Infinity, Math.min(max ?? Infinity, stepped)).toPrecision(15)));
    if (!isEditable(field) || text === typedTextOf(field)) return;
    setFieldValue(field, text);
    this.#committed.delete(field);
    announceChange(this.input.dispatch, field);
  }

  #replaceSelection(field: Element, text: string, inputType: string): void {
    const { start, end } = this.selectionOf(field);
    this.#replace(field, start, end, text, inputType);
  }

  /** https://w3c.github.io/input-events/#event-type-beforeinput */
  #replace(field: Element, start: number, end: number, wanted: string, inputType: string): void {
    const { input } = this;
    const fields = { inputType, data: wanted && inputType !== "insertLineBreak" ? wanted : null };
    if (!isEditable(field) || !input.dispatch(field, "beforeinput", "InputEvent", { ...fields, ...CANCELABLE })) return;
    const old = typedTextOf(field);
    const inserted = acceptedText(field, wanted, old.length - (end - start));
    if (inserted === "" && (start === end || wanted !== "")) return;
    if (!this.#committed.has(field)) this.#committed.set(field, old);
    this.#isEditing = true;
    setFieldValue(field, old.slice(0, start) + inserted + old.slice(end));
    this.#isEditing = false;
    this.#moveCaret(field, start + inserted.length, false);
    input.dispatch(field, "input", "InputEvent", { ...fields, ...BUBBLING });
  }
}

function caretOf({ start, end, isBackward }: TextSelection): number {
  return isBackward ? start : end;
}

/** The caret must not betray where the words of a password end. */
function shownTextOf(field: Element): string {
  const text = typedTextOf(field);
  return inputTypeOf(field) === "password" ? "x".repeat(text.length) : text;
}

/** What a field that already holds `length` code units takes of some text. */
function acceptedText(field: Element, text: string, length: number): string {
  if (inputTypeOf(field) === "number") return text.replace(/[^\d.e+-]/gi, "");
  const room = (parseNonNegativeInteger(field.getAttribute("maxlength")) ?? Number.POSITIVE_INFINITY) - length;
  const fitting = text.slice(0, Math.max(0, room)).replace(/[\ud800-\udbff]$/, "");
  return field.htmlName === "textarea" ? fitting : fitting.replaceAll("\n", " ");
}
