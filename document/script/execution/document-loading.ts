import type { DocumentSource } from "../../page/scripts";
import { globalObject, host } from "../bindings/host";
import { extend } from "../bindings/interfaces";
import { asOperation } from "../bindings/reactions";
import { sheetsLoaded } from "../css/link-events";
import { Node } from "../dom/nodes/node";
import { noteParsed } from "../dom/tree/mutation";
import { elementsBelow } from "../dom/tree/relations";
import { NODE, page, wrap } from "../dom/wrappers";
import { fireAtWindow, fireFromTask } from "../events/dispatch";
import type * as core from "../host/core";
import { runAsTask } from "../loop/tasks";
import { DocumentParser } from "./document-parser";
import { endDelays, waitForDelays } from "./load-event";
import { type PendingScript, preloadScript, prepareScript, runWhenReady, unfinishedScripts } from "./script-elements";

let readyState = "complete";
let parser: DocumentParser | null = null;

function scriptsBelow(root: core.Node): core.Element[] {
  return elementsBelow(root, ({ localName }) => localName === "script");
}

function enter(state: string): Promise<void> {
  return runAsTask(() => {
    readyState = state;
    return fireFromTask(wrap(page.document), "readystatechange");
  });
}

/** Builds the document again while its scripts run, and resolves after its `load` event. */
export async function loadDocument({ text, parsed }: DocumentSource): Promise<void> {
  readyState = "loading";
  for (const script of scriptsBelow(parsed)) preloadScript(script);
  const deferred = page.document.isHtml ? await parseHtml(text) : await adoptXml(parsed);
  // https://html.spec.whatwg.org/#the-end
  await enter("interactive");
  for (const script of deferred) {
    await sheetsLoaded();
    await runWhenReady(script);
  }
  await runAsTask(() => fireFromTask(wrap(page.document), "DOMContentLoaded", { bubbles: true }));
  await waitForDelays();
  await page.loadResources();
  await waitForDelays();
  endDelays();
  await enter("complete");
  await runAsTask(() => fireAtWindow("load", wrap(page.document)));
  await runAsTask(() => fireFromTask(globalObject, "pageshow", {}, "PageTransitionEvent"));
}

async function parseHtml(text: string): Promise<PendingScript[]> {
  parser = new DocumentParser();
  const { deferred } = parser;
  await parser.parse(text);
  parser = null;
  return deferred;
}

/** XML cannot be written to while it is parsed, so its scripts run in order once it is whole. */
async function adoptXml(parsed: core.Node): Promise<PendingScript[]> {
  const [scripts, deferred]: [core.Element[], PendingScript[]] = [scriptsBelow(parsed), []];
  for (const script of scripts) unfinishedScripts.add(script);
  for (const node of [...parsed.children()]) asOperation(() => noteParsed(page.document.append(node), page.document));
  await sheetsLoaded();
  for (const script of scripts) {
    const blockers: PendingScript[] = [];
    unfinishedScripts.delete(script);
    await runAsTask(() =>
      prepareScript(script, { line: 1, block: (one) => blockers.push(one), defer: (one) => deferred.push(one) }),
    );
    for (const blocker of blockers) await runWhenReady(blocker);
  }
  return deferred;
}

function write(document: core.Node, text: string): void {
  if (document === page.document && parser?.hasInsertionPoint) parser.write(text);
  else host.embedder.console("warn", "Ignored document.write(), which works only in a script that blocks the parser");
}

extend(
  "Document",
  class extends Node {
    get readyState(): string {
      return this[NODE] === page.document ? readyState : "complete";
    }
    write(...texts: string[]): void {
      write(this[NODE], texts.join(""));
    }
    writeln(...texts: string[]): void {
      write(this[NODE], `${texts.join("")}\n`);
    }
  },
);
