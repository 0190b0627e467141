import { expect } from "vitest";
import { fieldValueOf } from "../../../document/dom/control-state";
import type { Element } from "../../../document/dom/element";
import type { EventFields } from "../../../document/input/events";
import type { Point } from "../../../document/input/hit-testing";
import type { KeyInput, PointerInput } from "../../../layers/input";
import { openPage, type TestPage, type TestPageOptions } from "../../support/page";

type Place = string | Point;

/** Works a page that has no scripts, and listens in their place. */
export class User {
  /** Each event so far, as `type id`. */
  readonly events: string[] = [];
  readonly fields = new Map<string, EventFields>();
  /** The types of event that are cancelled. */
  readonly cancels = new Set<string>();
  readonly heldPointers: number[] = [];
  time = 0;

  constructor(readonly opened: TestPage) {
    this.input.onHoldPointer = (id) => this.heldPointers.push(id);
    this.input.dispatch = (target, type, _kind, fields) => {
      this.events.push(`${type} ${target.isElement() ? target.id || target.localName : "document"}`);
      this.fields.set(type, fields);
      return !(fields.cancelable && this.cancels.has(type));
    };
  }

  get input() {
    return this.opened.page.input;
  }

  get focused(): string | undefined {
    return this.input.focus.element?.id;
  }

  element(id: string): Element {
    return this.opened.page.document.getElementById(id) ?? expect.unreachable(`there is no #${id}`);
  }

  value(id: string): string {
    return fieldValueOf(this.element(id));
  }

  /** Those of the given types since the last call. */
  take(...types: string[]): string[] {
    return this.events.splice(0).filter((event) => types.length === 0 || types.includes(event.split(" ")[0]));
  }

  /** An id stands for the middle of its element. */
  pointOf(place: Place): Point {
    if (typeof place !== "string") return place;
    const { x, y, width, height } = this.opened.page.geometry.boundingRect(this.element(place));
    return { x: x + width / 2, y: y + height / 2 };
  }

  point(phase: PointerInput["phase"], place: Place, more: Partial<PointerInput> = {}): void {
    const { x, y } = this.pointOf(place);
    const { scale } = this.opened.page.viewport;
    const buttons = Number(phase === "down");
    const where = { x: x * scale, y: y * scale };
    this.input.handle({ type: "pointer", phase, device: "mouse", id: 1, ...where, buttons, time: this.time, ...more });
  }

  click(place: Place, times = 1, more: Partial<PointerInput> = {}): void {
    const point = this.pointOf(place);
    this.time += 1000;
    for (let i = 0; i < times; i++) for (const phase of ["down", "up"] as const) this.point(phase, point, more);
  }

  tap(place: Place): void {
    this.click(place, 1, { device: "touch", id: 2 });
  }

  /** Each as in "Shift+Tab". */
  press(...chords: string[]): void {
    for (const chord of chords) {
      const [key, ...modifiers] = chord.split(/\+(?=.)/).reverse() as [string, ...KeyInput["modifiers"]];
      this.input.handle({ type: "key", phase: "down", key, code: "", modifiers, time: this.time });
      this.input.handle({ type: "key", phase: "up", key, code: "", modifiers: [], time: this.time });
    }
  }

  type(text: string): void {
    this.press(...text);
  }
}

export async function use(markup: string, options?: TestPageOptions): Promise<User> {
  return new User(await openPage(markup, options));
}
