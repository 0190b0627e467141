import type { Node } from "../dom/node";

export type EventInterface =
  | "Event"
  | "FocusEvent"
  | "InputEvent"
  | "KeyboardEvent"
  | "MouseEvent"
  | "PointerEvent"
  | "SubmitEvent"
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
