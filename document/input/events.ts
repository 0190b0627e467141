import type { Node } from "../dom/node";

export type EventInterface =
  | "Event"
  | "FocusEvent"
  | "InputEvent"
  | "KeyboardEvent"
  | "MouseEvent"
  | "PointerEvent"
  | "SubmitEvent"
  | "ToggleEvent"
  | "TouchEvent"
  | "WheelEvent";

/** https://w3c.github.io/touch-events/#dom-touchinit */
export interface TouchInit {
  readonly identifier: number;
  readonly target: Node;
  readonly clientX: number;
  readonly clientY: number;
}

/** The dictionary that the interface's constructor takes. Nodes stand for their wrappers; lengths are CSS pixels. */
export interface EventFields {
  readonly bubbles?: boolean;
  readonly cancelable?: boolean;
  readonly composed?: boolean;
  readonly [member: string]: boolean | number | string | Node | readonly TouchInit[] | null | undefined;
}

/**
 * Dispatches a trusted event, and returns false if a listener cancelled it. A page without scripts has no listeners,
 * and every default action takes place.
 */
export type DispatchEvent = (target: Node, type: string, kind: EventInterface, fields: EventFields) => boolean;

/** As most events of the user interface are. */
export const CANCELABLE = { bubbles: true, cancelable: true, composed: true } as const;
export const BUBBLING = { bubbles: true, composed: true } as const;

/** What a control says once the user has given it a new value. */
export function announceChange(dispatch: DispatchEvent, control: Node): void {
  dispatch(control, "input", "Event", BUBBLING);
  dispatch(control, "change", "Event", { bubbles: true });
}
