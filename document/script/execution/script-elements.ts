import { XLINK_NAMESPACE } from "../../dom/namespaces";
import { describeUrl } from "../../loading/urls";
import { extend } from "../bindings/interfaces";
import { afterOperation } from "../bindings/reactions";
import { startedScripts } from "../dom/markup/parse";
import { Element } from "../dom/nodes/element";
import { setFlag } from "../dom/tree/attributes";
import { defineSteps } from "../dom/tree/element-steps";
import { replaceAllWithText } from "../dom/tree/mutation";
import { isInPage } from "../dom/tree/relations";
import { NODE, page, wrap } from "../dom/wrappers";
import { fire, queueEvent } from "../events/dispatch";
import * as core from "../host/core";
import type { CompiledModule } from "../host/realm";
import { invoke, printError, reportException } from "../loop/callbacks";
import { holdClock } from "../loop/outside-work";
import { checkpoint, queueChainedTask, runAsTask } from "../loop/tasks";
import { inlinePlace, runClassicScript } from "./classic-scripts";
import { type FetchedScript, fetchScript, ScriptLoadError } from "./fetch-script";
import { registerImportMap } from "./import-maps";
import { delayLoadEvent } from "./load-event";
import { loadInlineModule, loadModule, runModule, supportsModules } from "./modules";

/** Resolves, once the script has arrived, to the task that runs it. */
export type PendingScript = Promise<() => Promise<void>>;

/** The document's parser, as a script that it has met sees it. */
export interface ScriptParser {
  /** Where the script's text starts. */
  readonly line: number;
  block(script: PendingScript): void;
  defer(script: PendingScript): void;
}

/** Those that the document's parser has opened and not yet closed. */
export const unfinishedScripts = new WeakSet<core.Element>();
const orderedScripts = new WeakSet<core.Element>();
/** Fetched ahead of the parser, by URL. */
const preloaded = new Map<string, Promise<FetchedScript>>();
let lastInOrder: Promise<unknown> = Promise.resolve();
let currentScript: core.Element | null = null;

function kindOf(script: core.Element): core.ScriptKind | null {
  const kind = core.scriptKindOf(script);
  if (kind === "classic") return supportsModules && script.hasAttribute("nomodule") ? null : kind;
  return kind;
}

function sourceOf(script: core.Element): string | null {
  return script.htmlName
    ? script.getAttribute("src")
    : (script.getAttribute("href") ?? script.getAttribute("href", XLINK_NAMESPACE));
}

function fetchClassic(script: core.Element, url: string): Promise<FetchedScript> {
  return fetchScript(url, script.hasAttribute("crossorigin") ? "cors" : "no-cors", (file) => {
    const { text, doubt } = core.decodeScript(file, script.getAttribute("charset") ?? page.document.encoding);
    if (doubt) page.loader.diagnostics.warn(`${describeUrl(url)} ${doubt}`);
    return text;
  });
}

/** Starts to fetch a script that the parser will come to. */
export function preloadScript(script: core.Element): void {
  const url = kindOf(script) === "classic" ? page.document.resolveUrl(sourceOf(script)) : null;
  if (!url || preloaded.has(url)) return;
  preloaded.set(url, fetchClassic(script, url));
  preloaded.get(url)?.catch(() => {});
}

/** https://html.spec.whatwg.org/#prepare-the-script-element */
export function prepareScript(script: core.Element, parser?: ScriptParser): void {
  if (startedScripts.has(script) || unfinishedScripts.has(script) || !isInPage(script)) return;
  const [kind, source, text] = [kindOf(script), sourceOf(script), script.textContent];
  if (!kind || (source === null && !text)) return;
  startedScripts.add(script);
  const url = page.document.resolveUrl(source);
  const place = inlinePlace(parser?.line);
  if (source !== null && (!url || kind === "importmap")) queueEvent(wrap(script), "error");
  else if (kind === "importmap") invoke(registerImportMap, undefined, text, place.baseUrl);
  else if (kind === "module")
    schedule(script, moduleRunner(url ? loadModule(url) : loadInlineModule(text, place)), parser);
  else if (url) schedule(script, loadClassic(script, url), parser);
  else runClassic(script, { text, place });
}

function schedule(script: core.Element, loading: Promise<() => void>, parser?: ScriptParser): void {
  const pending = pendingScript(script, loading);
  if (parser && !script.hasAttribute("async")) {
    if (kindOf(script) === "module" || script.hasAttribute("defer")) parser.defer(pending);
    else parser.block(pending);
  } else if (orderedScripts.has(script) && !script.hasAttribute("async")) {
    lastInOrder = lastInOrder.then(() => runWhenReady(pending));
    awaitScript(lastInOrder);
  } else {
    awaitScript(runWhenReady(pending));
  }
}

export async function runWhenReady(script: PendingScript): Promise<void> {
  await runAsTask(await script, queueChainedTask);
}

function awaitScript(done: Promise<unknown>): void {
  delayLoadEvent(done);
  holdClock(done);
}

async function loadClassic(script: core.Element, url: string): Promise<() => void> {
  const fetching = preloaded.get(url) ?? fetchClassic(script, url);
  preloaded.delete(url);
  const fetched = await fetching;
  return () => runClassic(script, fetched);
}

async function moduleRunner(loading: Promise<CompiledModule>): Promise<() => void> {
  const module = await loading;
  return () => runModule(module);
}

/** https://html.spec.whatwg.org/#execute-the-script-element */
async function pendingScript(script: core.Element, loading: Promise<() => void>): PendingScript {
  let outcome = "load";
  const run = await loading.catch((error: unknown) => {
    if (!(error instanceof ScriptLoadError)) return () => reportException(error);
    outcome = "error";
    return () => printError(error.message);
  });
  return async () => {
    run();
    await checkpoint();
    if (sourceOf(script) !== null || outcome === "error") fire(wrap(script), outcome);
  };
}

function runClassic(script: core.Element, { text, place }: Pick<FetchedScript, "text" | "place">): void {
  const outer = currentScript;
  currentScript = script.root instanceof core.ShadowRoot ? null : script;
  runClassicScript(text, place);
  currentScript = outer;
}

const prepareLater = (script: core.Element): void => {
  if (!startedScripts.has(script) && !unfinishedScripts.has(script)) afterOperation(() => prepareScript(script));
};

defineSteps("script", {
  connected: prepareLater,
  childrenChanged: prepareLater,
  attributeChanged: (script, name) => name === "src" && prepareLater(script),
  cloned: (script, copy) => startedScripts.has(script) && startedScripts.add(copy),
});

extend(
  "HTMLScriptElement",
  class extends Element {
    get async(): boolean {
      return this[NODE].hasAttribute("async") || !(orderedScripts.has(this[NODE]) || startedScripts.has(this[NODE]));
    }
    set async(isAsync: boolean) {
      orderedScripts.add(this[NODE]);
      setFlag(this[NODE], "async", isAsync);
    }
    get text(): string {
      return this[NODE].textContent;
    }
    set text(text: string) {
      replaceAllWithText(text, this[NODE]);
    }
  },
);

extend(
  "Document",
  class {
    get currentScript(): Element | null {
      return wrap(currentScript);
    }
  },
);
