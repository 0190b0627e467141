import { asciiLowerCase, splitOnWhiteSpace } from "../../../css/syntax/ascii";
import type * as core from "../../host/core";
import { qualify } from "../tree/names";
import { elementsBelow } from "../tree/relations";
import { type HTMLCollection, liveElements } from "./node-lists";

/** https://dom.spec.whatwg.org/#concept-getelementsbytagname */
export function elementsByTagName(root: core.Node, name: string): HTMLCollection {
  const folded = root.document.isHtml ? asciiLowerCase(name) : name;
  const accepts = ({ prefix, localName, htmlName }: core.Element): boolean =>
    name === "*" || qualify(prefix, localName) === (htmlName ? folded : name);
  return liveElements(() => elementsBelow(root, accepts), false);
}

export function elementsByTagNameIn(root: core.Node, uri: string | null, name: string): HTMLCollection {
  const accepts = ({ namespace, localName }: core.Element): boolean =>
    (uri === "*" || namespace === (uri ?? "")) && (name === "*" || localName === name);
  return liveElements(() => elementsBelow(root, accepts), false);
}

/** https://dom.spec.whatwg.org/#concept-getelementsbyclassname */
export function elementsByClassName(root: core.Node, names: string): HTMLCollection {
  const fold = root.document.mode === "quirks" ? asciiLowerCase : (name: string): string => name;
  const wanted = splitOnWhiteSpace(fold(names));
  const accepts = ({ classes }: core.Element): boolean =>
    wanted.every((name) => classes.some((own) => fold(own) === name));
  return liveElements(() => (wanted.length > 0 ? elementsBelow(root, accepts) : []));
}
