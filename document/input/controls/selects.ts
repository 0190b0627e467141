import { setPicker, setSelected } from "../../dom/control-changes";
import { closest, isChecked, isDisabled, isListBox, optionsOf } from "../../dom/control-state";
import type { Element } from "../../dom/element";
import { partOf } from "../ancestry";
import { announceChange } from "../events";
import { type Hit, hitTest, type Point } from "../hit-testing";
import type { Keystroke } from "../keyboard";
import type { PageInput } from "../page-input";

/** The list opens upwards where less than this many CSS pixels are left below, and more above. */
const WANTED_ROOM = 200;
const PAGE_OF_OPTIONS = 10;

function canChoose(option: Element): boolean {
  return !isDisabled(option) && !option.hasAttribute("hidden");
}

/** Drop-down boxes with their lists, and list boxes. */
export class Selects {
  /** The one whose list shows. It has the focus. */
  #open: Element | null = null;

  constructor(private readonly input: PageInput) {}

  press({ element, node }: Hit): void {
    const select = element.htmlName === "option" ? closest(element, "select") : element;
    if (select?.htmlName !== "select" || select !== this.input.focus.element) return;
    if (isListBox(select)) {
      // A touch screen has no Control key, so a click always adds to a choice of several or takes from it.
      if (element !== select) this.#choose(select, element, !select.hasAttribute("multiple") || !isChecked(element));
    } else if (!this.#open) {
      this.#openList(select);
    } else if (!isInList(node.isElement() ? node : node.parentElement)) {
      this.closeList();
    }
  }

  pointAt(pointer: Point): void {
    const option = this.#optionAt(pointer);
    if (option) this.#highlight(option);
  }

  /** Returns whether it chose an option of the list, which is then no click on the page. */
  release(pointer: Point): boolean {
    const select = this.#open;
    const option = this.#optionAt(pointer);
    if (!select || !option) return false;
    this.closeList();
    this.#choose(select, option);
    return true;
  }

  /** Returns whether it had a use for the key. */
  handleKey(select: Element, { key, text }: Keystroke): boolean {
    const options = optionsOf(select).filter(canChoose);
    const current = select.control?.picker?.highlighted ?? options.findLast(isChecked);
    if (this.#open && /^(Enter|Tab| |Escape)$/.test(key)) {
      this.closeList();
      if (current && key !== "Escape") this.#choose(select, current);
      return true;
    }
    if (/^(Enter| )$/.test(key) && !isListBox(select)) {
      this.#openList(select);
      return true;
    }
    const place = current ? options.indexOf(current) : -1;
    const next = text ? nextStartingWith(options, place, text) : optionByKey(options, place, key);
    if (!next) return false;
    if (this.#open) this.#highlight(next);
    else this.#chooseAlone(select, next);
    this.#reveal(select, next);
    return true;
  }

  closeList(): void {
    if (this.#open) setPicker(this.#open, undefined);
    this.#open = null;
  }

  #openList(select: Element): void {
    const { geometry, viewport } = this.input.page;
    const { x, y, width, height } = geometry.boundingRect(select);
    const below = viewport.height - y - height;
    const opensUp = below < WANTED_ROOM && y > below;
    const highlighted = optionsOf(select).find(isChecked);
    const picker = { left: x, width, opensUp, room: opensUp ? y : below, highlighted };
    this.#open = select;
    setPicker(select, picker);
    // It may be wider than its box, and must not leave the screen.
    const overhang = x + this.#listWidthOf(select) - viewport.width;
    if (overhang > 0) setPicker(select, { ...picker, left: Math.max(0, x - overhang) });
    if (highlighted) this.#reveal(select, highlighted);
  }

  #listWidthOf(select: Element): number {
    this.input.page.updateLayers();
    const list = partOf(select, "-internal-picker");
    return list ? this.input.page.geometry.boundingRect(list).width : 0;
  }

  #highlight(highlighted: Element): void {
    const picker = this.#open?.control?.picker;
    if (this.#open && picker && picker.highlighted !== highlighted) setPicker(this.#open, { ...picker, highlighted });
  }

  #reveal(select: Element, option: Element): void {
    this.input.page.updateLayers();
    const row = this.#open ? rowsOf(select)[optionsOf(select).indexOf(option)] : option;
    if (row) this.input.scrollIntoView(row, { block: "nearest" });
  }

  #optionAt(pointer: Point): Element | undefined {
    const select = this.#open;
    const node = select && hitTest(this.input, pointer)?.node;
    if (!select || !node) return undefined;
    const option = optionsOf(select)[rowsOf(select).findIndex((row) => row === node || row === node.parent)];
    return option && canChoose(option) ? option : undefined;
  }

  #chooseAlone(select: Element, option: Element): void {
    if (select.hasAttribute("multiple"))
      for (const other of optionsOf(select)) if (other !== option) setSelected(other, false);
    this.#choose(select, option);
  }

  #choose(select: Element, option: Element, isChosen = true): void {
    if (isChecked(option) === isChosen || !canChoose(option)) return;
    setSelected(option, isChosen);
    announceChange(this.input.dispatch, select);
  }
}

/** One for each option. */
function rowsOf(select: Element): Element[] {
  const rows = partOf(select, "-internal-picker")?.childElements() ?? [];
  return [...rows].filter((row) => row.partName === "-internal-picker-option");
}

function isInList(part: Element | null): boolean {
  return part?.partName?.startsWith("-internal-picker") ?? false;
}

function optionByKey(options: readonly Element[], place: number, key: string): Element | undefined {
  const places = new Map([
    ["ArrowUp", place - 1],
    ["ArrowDown", place + 1],
    ["PageUp", place - PAGE_OF_OPTIONS],
    ["PageDown", place + PAGE_OF_OPTIONS],
    ["Home", 0],
    ["End", options.length],
  ]);
  const wanted = places.get(key);
  return wanted === undefined ? undefined : options[Math.max(0, Math.min(options.length - 1, wanted))];
}

function nextStartingWith(options: readonly Element[], place: number, letter: string): Element | undefined {
  const inTurn = [...options.slice(place + 1), ...options.slice(0, place + 1)];
  return inTurn.find((option) => option.textContent.trim().toLowerCase().startsWith(letter.toLowerCase()));
}
