import type { GamepadInput, Input } from "../../layers/input";
import type { DocumentObserver } from "../dom/document";
import type { ControlState, Element, ElementState } from "../dom/element";
import type { Node } from "../dom/node";
import type { Navigation } from "../page/embedder";
import type { Page } from "../page/page";
import { activate } from "./activation";
import { Selects } from "./controls/selects";
import { TextEditor } from "./controls/text-editor";
import type { DispatchEvent } from "./events";
import { Focus } from "./focus";
import { Forms } from "./forms";
import { hitTest } from "./hit-testing";
import { Keyboard } from "./keyboard";
import { navigate, showFragment } from "./links";
import { Mouse } from "./mouse";
import { Pointers } from "./pointers";
import { type ScrollAlignment, scrollIntoView } from "./scrolling";
import { TopLayer } from "./top-layer";

/** Turns what the user does into events, states and default actions. It works with or without scripts. */
export class PageInput implements DocumentObserver {
  /** Scripts replace these three. */
  dispatch: DispatchEvent = () => true;
  navigate: (navigation: Navigation) => void = (navigation) => navigate(this, navigation);
  onGamepad: (state: GamepadInput) => void = () => {};
  /** Called when a pointer's drag must not scroll. */
  onHoldPointer: (id: number) => void = () => {};

  readonly pointers = new Pointers(this);
  readonly mouse = new Mouse(this);
  readonly keyboard = new Keyboard(this);
  readonly focus = new Focus(this);
  readonly editor = new TextEditor(this);
  readonly selects = new Selects(this);
  readonly forms = new Forms(this);
  readonly topLayer = new TopLayer(this);
  /** The element that matches `:target`. */
  target: Element | null = null;
  #hasShownPage = false;
  #hasLostNodes = false;

  constructor(readonly page: Page) {
    page.document.observers.push(this);
  }

  handle(input: Input): void {
    this.#forgetRemovedNodes();
    if (input.type === "pointer") this.pointers.handle(input);
    else if (input.type === "wheel") this.mouse.turnWheel(input);
    else if (input.type === "key") this.keyboard.handle(input);
    else this.onGamepad(input);
  }

  /** The compositor has scrolled a box, after it applied the commit `serial`. */
  noteScroll(nodeId: number, x: number, y: number, serial: number): void {
    if (!this.page.tree.exports.noteScrollOffset(nodeId, x, y, serial)) return;
    const node = this.page.attachment.nodeOf(nodeId) ?? this.page.document;
    this.dispatch(node, "scroll", "Event", { bubbles: node === this.page.document });
    this.mouse.updateHover();
  }

  /** Before each frame. */
  update(): void {
    this.#forgetRemovedNodes();
    if (!this.#hasShownPage) {
      this.#hasShownPage = true;
      const { hash } = new URL(this.page.document.url);
      if (hash) this.showFragment(hash);
      if (!this.target) this.focus.autofocus();
    }
    this.focus.dropIfUnfit();
    this.editor.showSelection();
  }

  /** In CSS pixels. Null outside the viewport. */
  elementAt(x: number, y: number): Element | null {
    const { width, height } = this.page.viewport;
    return x >= 0 && y >= 0 && x < width && y < height ? (hitTest(this, { x, y })?.element ?? null) : null;
  }

  /** Runs the activation behaviour around a click event. `dispatch` returns false if a listener cancelled it. */
  click(element: Element, dispatch: () => boolean): void {
    activate(this, element, dispatch);
  }

  scrollIntoView(element: Element, alignment: ScrollAlignment = {}): void {
    scrollIntoView(this, element, alignment);
  }

  /** Scrolls to what a URL's `hash` names, and makes it the `:target`. */
  showFragment(hash: string): void {
    showFragment(this, hash);
  }

  nodeRemoved(node: Node): void {
    this.#hasLostNodes ||= node.isElement();
  }

  stateChanged(element: Element, state: ElementState): void {
    this.topLayer.stateChanged(element, state);
  }

  controlChanged(control: Element, name: keyof ControlState): void {
    if (name === "value") this.editor.valueChanged(control);
  }

  #forgetRemovedNodes(): void {
    if (!this.#hasLostNodes) return;
    this.#hasLostNodes = false;
    this.mouse.dropDisconnected();
    this.topLayer.dropDisconnected();
  }
}
