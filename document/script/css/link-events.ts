import { splitOnWhiteSpace } from "../../css/syntax/ascii";
import { defineSteps } from "../dom/tree/element-steps";
import { isInPage } from "../dom/tree/relations";
import { page, wrap } from "../dom/wrappers";
import { queueEvent } from "../events/dispatch";
import { delayLoadEvent } from "../execution/load-event";
import type * as core from "../host/core";
import { holdClock } from "../loop/outside-work";
import { fetchResource, readWhole } from "../network/fetching";

/** https://html.spec.whatwg.org/#has-a-style-sheet-that-is-blocking-scripts */
const loadingSheets = new Set<Promise<unknown>>();

export async function sheetsLoaded(): Promise<void> {
  await Promise.all(loadingSheets);
}

/** Gives the server's cache a chance, and tells whether the resource is there. */
async function preload(url: string): Promise<boolean> {
  try {
    const response = await fetchResource({ url, method: "GET", headers: [], mode: "no-cors", credentials: "include" });
    await readWhole(response);
    return response.status < 400;
  } catch {
    return false;
  }
}

function announce(element: core.Element, loading: Promise<boolean>): Promise<void> {
  const announced = loading.then((isLoaded) => queueEvent(wrap(element), isLoaded ? "load" : "error"));
  delayLoadEvent(announced);
  holdClock(announced);
  return announced;
}

function followSheet(owner: core.Element): void {
  const loading = announce(owner, page.styles.sheets.whenLoaded(owner));
  loadingSheets.add(loading);
  void loading.then(() => loadingSheets.delete(loading));
}

/** https://html.spec.whatwg.org/#fetch-and-process-the-linked-resource */
function processLink(link: core.Element): void {
  const url = isInPage(link) ? page.document.resolveUrl(link.getAttribute("href")) : null;
  const relations = splitOnWhiteSpace(link.getAttribute("rel")?.toLowerCase() ?? "");
  if (!url || link.hasAttribute("disabled") || relations.includes("alternate")) return;
  if (relations.includes("stylesheet")) followSheet(link);
  else if (relations.includes("preload") || relations.includes("modulepreload")) void announce(link, preload(url));
}

defineSteps("link", {
  connected: processLink,
  attributeChanged: (link, name) => /^(href|rel|disabled)$/.test(name) && processLink(link),
});
