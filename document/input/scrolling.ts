import type { Element } from "../dom/element";
import type { BoxMetrics, ClientRect } from "../page/geometry";
import type { Keystroke } from "./keyboard";
import type { PageInput } from "./page-input";

type Alignment = "start" | "center" | "end" | "nearest";

export interface ScrollAlignment {
  readonly block?: Alignment;
  readonly inline?: Alignment;
  readonly behavior?: "auto" | "instant" | "smooth";
}

/** CSS pixels for an arrow key, and the share of the scrollport for a page, as in Chromium. */
const LINE_STEP = 40;
const PAGE_SHARE = 0.875;

/** Null is the viewport. Returns whether it moved. */
export function scrollTo(input: PageInput, container: Element | null, x: number, y: number, isSmooth = false): boolean {
  const { geometry, document } = input.page;
  if (!geometry.scrollTo(container, x, y, isSmooth)) return false;
  input.dispatch(container ?? document, "scroll", "Event", { bubbles: container === null });
  return true;
}

/** The scroll containers that move an element, innermost first. The viewport is null. */
function scrollContainersOf({ page }: PageInput, element: Element): (Element | null)[] {
  page.updateLayers();
  const containers = [];
  let id = element.mirror ? page.tree.exports.scrollContainerOfNode(element.mirror.id) : -1;
  for (; id > 0; id = page.tree.exports.scrollContainerOfNode(id))
    containers.push(page.attachment.nodeOf(id) as Element);
  return id === 0 ? [...containers, null] : containers;
}

/** https://drafts.csswg.org/cssom-view/#scroll-a-target-into-view */
export function scrollIntoView(input: PageInput, element: Element, alignment: ScrollAlignment): void {
  const { block = "start", inline = "nearest", behavior } = alignment;
  const { geometry } = input.page;
  for (const container of scrollContainersOf(input, element)) {
    const metrics = geometry.metrics(container);
    if (!metrics) continue;
    const port = portOf(metrics, container ? geometry.boundingRect(container) : metrics);
    const { x, y, width, height } = geometry.boundingRect(element);
    const across = distanceToAlign(inline, x - port.x, width, port.width);
    const down = distanceToAlign(block, y - port.y, height, port.height);
    if (across || down)
      scrollTo(input, container, metrics.scrollLeft + across, metrics.scrollTop + down, behavior === "smooth");
  }
}

function portOf({ border }: BoxMetrics, { x, y, width, height }: ClientRect): ClientRect {
  const size = { width: width - border.left - border.right, height: height - border.top - border.bottom };
  return { x: x + border.left, y: y + border.top, ...size };
}

/** Along one axis, for what lies `start` from the start of a scrollport of size `room`. */
export function distanceToAlign(alignment: Alignment, start: number, size: number, room: number): number {
  const end = start + size - room;
  if (alignment === "nearest") return start * end <= 0 ? 0 : Math.abs(start) < Math.abs(end) ? start : end;
  return alignment === "start" ? start : alignment === "end" ? end : (start + end) / 2;
}

/** Scrolls the nearest container around the user's place that can move that way. */
export function scrollByKey(input: PageInput, stroke: Keystroke): void {
  const start = input.focus.startingPoint;
  for (const container of new Set([...(start ? [start, ...scrollContainersOf(input, start)] : []), null])) {
    const metrics = input.page.geometry.metrics(container);
    const step = metrics && stepOf(stroke, metrics);
    if (!metrics || !step || !input.page.tree.exports.userScrollsNode(container?.mirror?.id ?? 0, step[1] !== 0))
      continue;
    if (scrollTo(input, container, metrics.scrollLeft + step[0], metrics.scrollTop + step[1])) return;
  }
}

function stepOf(
  { key, withShift }: Keystroke,
  { height, scrollHeight }: BoxMetrics,
): [x: number, y: number] | undefined {
  const page = height * PAGE_SHARE;
  const steps = new Map<string, [number, number]>([
    ["ArrowLeft", [-LINE_STEP, 0]],
    ["ArrowRight", [LINE_STEP, 0]],
    ["ArrowUp", [0, -LINE_STEP]],
    ["ArrowDown", [0, LINE_STEP]],
    ["PageUp", [0, -page]],
    ["PageDown", [0, page]],
    [" ", [0, withShift ? -page : page]],
    ["Home", [0, -scrollHeight]],
    ["End", [0, scrollHeight]],
  ]);
  return steps.get(key);
}
