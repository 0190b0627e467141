import { DOMException } from "../bindings/dom-exception";
import { extend } from "../bindings/interfaces";
import { sameObject } from "../bindings/same-object";
import { Node } from "../dom/nodes/node";
import { NODE, page } from "../dom/wrappers";
import type * as core from "../host/core";
import { requestFrame } from "../window/frames";
import { CSSStyleSheet, SHEET, type Sheet } from "./style-sheets";

/** A sheet that a script made, as the engine knows it. Its text is read only when the rules are next needed. */
class Adoption {
  readonly roots = new Set<WeakRef<core.Node>>();
  version: { readonly text: string };

  constructor(private readonly sheet: Sheet) {
    this.version = this.newVersion();
    sheet.onChange = () => {
      this.version = this.newVersion();
      for (const reference of this.roots) {
        const root = reference.deref();
        if (root) announce(root);
      }
    };
  }

  private newVersion(): { readonly text: string } {
    const { sheet } = this;
    return {
      get text() {
        return sheet.text;
      },
    };
  }
}

const adoptionOf = sameObject((sheet: Sheet) => new Adoption(sheet));
const referenceTo = sameObject((root: core.Node) => new WeakRef(root));
const sheetsOf = sameObject<core.Node, CSSStyleSheet[]>(() => []);
const finalizer = new FinalizationRegistry<() => void>((forget) => forget());

let scriptedRules: { readonly text: string }[] = [];

function forgetter(roots: Adoption["roots"], reference: WeakRef<core.Node>): () => void {
  return () => roots.delete(reference);
}

function announce(root: core.Node): void {
  const adoptions = sheetsOf(root).flatMap((sheet) => adoptionOf(sheet[SHEET]));
  const reference = referenceTo(root);
  for (const { roots } of adoptions) {
    if (!roots.has(reference)) finalizer.register(root, forgetter(roots, reference));
    roots.add(reference);
  }
  page.styles.sheets.adopt(root, [
    ...adoptions.map(({ version }) => version),
    ...(root === page.document ? scriptedRules : []),
  ]);
  requestFrame();
}

/** Rules of the document that are in no sheet that a script can see. */
export function setScriptedRules(text: string): void {
  scriptedRules = [{ text }];
  announce(page.document);
}

function ensureAdoptable(sheet: unknown): CSSStyleSheet {
  if (!(sheet instanceof CSSStyleSheet)) throw new TypeError("The value is not of type 'CSSStyleSheet'");
  if (sheet[SHEET].owner) throw new DOMException("Only a sheet that a script made can be adopted", "NotAllowedError");
  return sheet;
}

/** https://webidl.spec.whatwg.org/#js-observable-array */
const observedSheetsOf = sameObject(
  (root: core.Node) =>
    new Proxy(sheetsOf(root), {
      set(sheets, key, value) {
        Reflect.set(sheets, key, key === "length" ? value : ensureAdoptable(value));
        announce(root);
        return true;
      },
    }),
);

extend(
  "DocumentOrShadowRoot",
  class extends Node {
    get adoptedStyleSheets(): CSSStyleSheet[] {
      return observedSheetsOf(this[NODE]);
    }
    set adoptedStyleSheets(sheets: Iterable<unknown>) {
      sheetsOf(this[NODE]).splice(0, Number.POSITIVE_INFINITY, ...Array.from(sheets, ensureAdoptable));
      announce(this[NODE]);
    }
  },
);
