import type { Document } from "../dom/document";
import type { Element } from "../dom/element";
import { SVG_NAMESPACE } from "../dom/namespaces";
import type { Node } from "../dom/node";
import type { EmbeddedScripts } from "./embedder";
import type { Page } from "./page";

export type ScriptKind = "classic" | "module" | "importmap";

/** A document that is to be built again, while its scripts run. */
export interface DocumentSource {
  readonly text: string;
  /** Holds what the first parse, without scripts, made of it. */
  readonly parsed: Node;
}

/** All that the engine knows of document/script. */
export interface PageScripts extends EmbeddedScripts {
  /** Resolves after the `load` event. On a manual clock it also runs all that is due at the present time. */
  settled(): Promise<void>;
  /** Moves a manual clock on, through each timer and animation frame. */
  advanceTo(time: number): Promise<void>;
  /** Runs the events, callbacks and observers of a frame that the display will show at `time`. */
  runFrame(time: number): Promise<void>;
  /** Whether they need another frame after the one that has just run. */
  wantsFrame(): boolean;
  close(): void;
}

/** Loads the runtime and the Web APIs. Without a source, the page's document is already whole. */
export type StartScripts = (page: Page, source: DocumentSource | null) => Promise<PageScripts>;

const JAVASCRIPT_TYPE = /^((text|application)\/(x-)?(java|ecma)script|text\/(javascript1\.[0-5]|jscript|livescript))$/;

/** https://html.spec.whatwg.org/#prepare-the-script-element. Null for any other element, and for a block of data. */
export function scriptKindOf(element: Element): ScriptKind | null {
  if (element.localName !== "script" || !(element.htmlName || element.namespace === SVG_NAMESPACE)) return null;
  const type = element.getAttribute("type")?.trim().toLowerCase();
  if (!type || JAVASCRIPT_TYPE.test(type)) return "classic";
  return type === "module" || type === "importmap" ? type : null;
}

/** As an element, a handler attribute or a `javascript:` URL. */
export function hasScripts(document: Document): boolean {
  for (const element of document.descendantElements()) {
    if (scriptKindOf(element)) return true;
    for (const { name, value } of element.attributes) {
      if (/^on[a-z]{3}/.test(name) || (/^(href|(form)?action)$/.test(name) && /^\s*javascript:/i.test(value)))
        return true;
    }
  }
  return false;
}
