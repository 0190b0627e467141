import * as core from "../../host/core";

export interface ShadowRootInit {
  readonly mode: string;
  readonly delegatesFocus?: boolean;
}

/** Of the shadow roots that scripts have attached. */
export const shadowSettings = new WeakMap<core.Node, ShadowRootInit>();

/** Those of built-in controls are closed too. */
export function isClosed(root: core.Node): boolean {
  return root instanceof core.ShadowRoot && shadowSettings.get(root)?.mode !== "open";
}
