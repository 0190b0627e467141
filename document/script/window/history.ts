import { decodePath, withoutFragment } from "../../loading/urls";
import type { Navigation } from "../../page/embedder";
import { DOMException } from "../bindings/dom-exception";
import { globalObject, parseUrl } from "../bindings/host";
import { declare, expose, extend } from "../bindings/interfaces";
import { structuredClone } from "../bindings/structured-clone";
import { page } from "../dom/wrappers";
import { fireFromTask, queueEvent } from "../events/dispatch";
import { runClassicScript } from "../execution/classic-scripts";
import * as core from "../host/core";
import { queueChainedTask } from "../loop/tasks";
import { isSameOrigin } from "../network/origins";

interface Entry {
  readonly url: string;
  readonly state: unknown;
}

const MAX_ENTRIES = 100;

/** Those of this document. The shell keeps the history of documents. */
const entries: Entry[] = [{ url: page.document.url, state: null }];
let index = 0;
let scrollRestoration = "auto";

function addEntry(entry: Entry, replaces: boolean): void {
  if (replaces) entries[index] = entry;
  else entries.splice(++index, entries.length, entry);
  index -= entries.splice(0, entries.length - MAX_ENTRIES).length;
}

function announceHash(oldURL: string, newURL: string): void {
  if (oldURL !== newURL && withoutFragment(oldURL) === withoutFragment(newURL)) {
    queueEvent(globalObject, "hashchange", { oldURL, newURL }, "HashChangeEvent");
  }
}

function changeAddress(url: string): void {
  page.document.url = url;
  core.readMetadata(page.document);
  page.embedder.addressChanged(url);
}

function showFragment(url: string): void {
  page.input.showFragment(url.slice(withoutFragment(url).length));
}

/** https://html.spec.whatwg.org/#navigate */
page.input.navigate = (navigation) => {
  const { url, form } = navigation;
  if (url.startsWith("javascript:"))
    queueChainedTask(() => void runClassicScript(decodePath(url.slice("javascript:".length))));
  else if (!form && url.includes("#") && withoutFragment(url) === withoutFragment(page.document.url))
    navigateToFragment(navigation);
  else page.embedder.navigate(navigation);
};

/** https://html.spec.whatwg.org/#navigate-fragid */
function navigateToFragment({ url, replace }: Navigation): void {
  const old = entries[index].url;
  changeAddress(url);
  showFragment(url);
  addEntry({ url, state: null }, Boolean(replace) || url === old);
  if (url !== old) queueEvent(globalObject, "popstate", { state: null }, "PopStateEvent");
  announceHash(old, url);
}

/** False where `delta` leads out of this document. */
export function traverse(delta: number): boolean {
  const entry = delta === 0 ? undefined : entries[index + delta];
  if (!entry) return false;
  const old = entries[index].url;
  index += delta;
  changeAddress(entry.url);
  if (withoutFragment(old) === withoutFragment(entry.url)) showFragment(entry.url);
  queueChainedTask(() => fireFromTask(globalObject, "popstate", { state: entry.state }, "PopStateEvent"));
  announceHash(old, entry.url);
  return true;
}

/** https://html.spec.whatwg.org/#shared-history-push/replace-state-steps */
function changeState(data: unknown, reference: string | null | undefined, replaces: boolean): void {
  const url = reference ? parseUrl(reference)?.href : page.document.url;
  if (!url || !isSameOrigin(url))
    throw new DOMException(`The history cannot take the URL ${reference}`, "SecurityError");
  addEntry({ url, state: structuredClone(data) }, replaces);
  changeAddress(url);
}

function go(delta: number): void {
  queueChainedTask(
    () =>
      traverse(delta) ||
      page.embedder.traverse(delta < 0 ? delta + index : Math.max(0, delta - (entries.length - 1 - index))),
  );
}

/** https://html.spec.whatwg.org/#the-history-interface */
class History {
  get length(): number {
    return entries.length;
  }
  get state(): unknown {
    return entries[index].state;
  }
  get scrollRestoration(): string {
    return scrollRestoration;
  }
  set scrollRestoration(mode: string) {
    if (mode === "auto" || mode === "manual") scrollRestoration = mode;
  }

  go(delta = 0): void {
    go(delta);
  }
  back(): void {
    go(-1);
  }
  forward(): void {
    go(1);
  }
  pushState(data: unknown, _title: string, url?: string | null): void {
    changeState(data, url, false);
  }
  replaceState(data: unknown, _title: string, url?: string | null): void {
    changeState(data, url, true);
  }
}

const history = new History();

expose({ History });
declare("PopStateEvent", "HashChangeEvent", "PageTransitionEvent");
extend(
  "Window",
  class {
    get history(): History {
      return history;
    }
  },
);
