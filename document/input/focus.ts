import { isTextField } from "../dom/control-state";
import { type Element, ElementState } from "../dom/element";
import { ancestryOf, isConnected, SharedState } from "./ancestry";
import { BUBBLING } from "./events";
import { flatDescendantsOf, isFocusable, tabOrderIn } from "./focus-order";
import type { PageInput } from "./page-input";

/** https://html.spec.whatwg.org/#focus */
export class Focus {
  /** Whether the keyboard was used after the last pointer, which makes any focus visible. */
  followsKeyboard = true;
  #element: Element | null = null;
  /** https://html.spec.whatwg.org/#sequential-focus-navigation-starting-point */
  #start: WeakRef<Element> | null = null;
  readonly #within = new SharedState(ElementState.FocusWithin);

  constructor(private readonly input: PageInput) {}

  get element(): Element | null {
    if (this.#element && !isConnected(this.#element)) this.#setElement(null);
    return this.#element;
  }

  /** Where the user last was: the focused element, or else what was clicked or scrolled to. */
  get startingPoint(): Element | null {
    const start = this.element ?? this.#start?.deref();
    return start && isConnected(start) ? start : null;
  }

  /** Does nothing for an element that cannot take the focus. Null takes it from all. */
  moveTo(element: Element | null, { preventScroll = false } = {}): void {
    const { input } = this;
    const old = this.element;
    if (element === old || (element && !this.#canTake(element))) return;
    if (old) {
      input.editor.commit(old);
      this.#setElement(null);
      input.dispatch(old, "blur", "FocusEvent", { composed: true, relatedTarget: element });
      input.dispatch(old, "focusout", "FocusEvent", { ...BUBBLING, relatedTarget: element });
    }
    // A listener may have moved it elsewhere.
    if (!element || this.#element || !isConnected(element)) return;
    this.#setElement(element);
    if (!preventScroll) input.scrollIntoView(element, { block: "nearest", inline: "nearest" });
    input.dispatch(element, "focus", "FocusEvent", { composed: true, relatedTarget: old });
    if (this.#element === element)
      input.dispatch(element, "focusin", "FocusEvent", { ...BUBBLING, relatedTarget: old });
  }

  /** As a click does: to the element or an ancestor, or else to none. */
  moveToNearest(element: Element): void {
    this.#start = new WeakRef(element);
    this.input.page.updateLayers();
    this.moveTo(ancestryOf(element).find(isFocusable) ?? null, { preventScroll: true });
  }

  /** To the next stop or the one before, round and round: a kiosk has nowhere else for it to go. */
  advance(step: 1 | -1): void {
    const { page, topLayer, editor } = this.input;
    page.updateLayers();
    const start = this.startingPoint;
    const stops = tabOrderIn(topLayer.modal ?? page.document, start).filter(
      (stop) => stop === start || !topLayer.isInert(stop),
    );
    const place = start ? stops.indexOf(start) : -1;
    const next = stops.at((place < 0 ? Math.min(step, 0) : place + step) % stops.length);
    if (!next) return;
    this.moveTo(next);
    if (next.htmlName === "input" && isTextField(next)) editor.selectAll(next);
  }

  /** https://html.spec.whatwg.org/#the-autofocus-attribute */
  autofocus(): void {
    if (this.element) return;
    for (const element of this.input.page.document.descendantElements()) {
      if (element.hasAttribute("autofocus")) this.moveTo(element);
      if (this.#element) return;
    }
  }

  /** https://html.spec.whatwg.org/#dialog-focusing-steps */
  enterDialog(dialog: Element): void {
    this.input.page.updateLayers();
    const candidates = [...flatDescendantsOf(dialog)].filter(isFocusable);
    this.moveTo(candidates.find((element) => element.hasAttribute("autofocus")) ?? candidates[0] ?? dialog);
  }

  /** https://html.spec.whatwg.org/#focus-fixup-rule */
  dropIfUnfit(): void {
    const { element } = this;
    if (element && !this.#canTake(element)) this.#setElement(null);
  }

  #canTake(element: Element): boolean {
    this.input.page.updateLayers();
    return isConnected(element) && isFocusable(element) && !this.input.topLayer.isInert(element);
  }

  #setElement(element: Element | null): void {
    const old = this.#element;
    this.#element = element;
    this.input.selects.closeList();
    old?.setState(ElementState.Focus, false);
    old?.setState(ElementState.FocusVisible, false);
    if (element) this.#start = new WeakRef(element);
    element?.setState(ElementState.Focus, true);
    element?.setState(ElementState.FocusVisible, this.followsKeyboard || isTextField(element));
    this.#within.giveTo(ancestryOf(element));
    this.input.page.onChange();
  }
}
