import type { DispatchEvent, TouchInit } from "../../input/events";
import { globalObject, host } from "../bindings/host";
import { page, wrap } from "../dom/wrappers";
import { fire, queueEvent } from "../events/dispatch";
import { noteScroll } from "../geometry/scrolling";
import * as core from "../host/core";
import { Touch, TouchList } from "./ui-events";

/** The specification fires these from a task of their own. */
const QUEUED = new Set(["toggle", "close", "select"]);

function wrapField(value: unknown): unknown {
  if (value instanceof core.Node) return wrap(value);
  if (!Array.isArray(value)) return value;
  return new TouchList(Array.from(value, (touch: TouchInit) => new Touch({ ...touch, target: wrap(touch.target) })));
}

const dispatch: DispatchEvent = (target, type, kind, fields) => {
  if (type === "scroll") {
    noteScroll(target.isElement() ? target : null);
    return true;
  }
  const init = {
    view: globalObject,
    ...Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, wrapField(value)])),
  };
  if (!QUEUED.has(type)) return host.enter(() => fire(wrap(target), type, init, kind));
  queueEvent(wrap(target), type, init, kind);
  return true;
};

page.input.dispatch = dispatch;
