import { HTML_NAMESPACE } from "../../../dom/namespaces";
import { causeOf } from "../../../loading/diagnostics";
import { DOMException } from "../../bindings/dom-exception";
import * as core from "../../host/core";
import { inertDocument } from "../tree/lookups";
import { elementsBelow } from "../tree/relations";
import { page } from "../wrappers";

/** https://html.spec.whatwg.org/#already-started: such a script never runs, wherever it is put. */
export const startedScripts = new WeakSet<core.Element>();

function disarmScripts(root: core.Node): void {
  for (const element of elementsBelow(root, () => true)) {
    if (element.localName === "script") startedScripts.add(element);
    if (element.templateContent) disarmScripts(element.templateContent);
  }
}

/** https://html.spec.whatwg.org/#fragment-parsing-algorithm-steps */
export function parseFragment(markup: string, context: core.Element, keepsScripts = false): core.DocumentFragment {
  const fragment = context.document.isHtml
    ? core.parseHtmlFragment(markup, context, inertDocument, context.document === page.document)
    : parseXmlFragment(markup, context);
  if (!keepsScripts && /<script/i.test(markup)) disarmScripts(fragment);
  return fragment;
}

function parseXmlFragment(markup: string, context: core.Element): core.DocumentFragment {
  const document = new core.Document("about:blank", false);
  try {
    core.parseXml(
      `<root xmlns="${context.namespace}" xmlns:xlink="http://www.w3.org/1999/xlink">${markup}</root>`,
      document,
    );
  } catch (error) {
    throw new DOMException(`The markup is not well-formed XML: ${causeOf(error)}`, "SyntaxError");
  }
  const fragment = new core.DocumentFragment(document);
  fragment.replaceChildren(...(document.documentElement?.children() ?? []));
  return fragment;
}

/** A document that is not shown. XML that is not well-formed gets a `<parsererror>`. */
export function parseWholeDocument(markup: string, isHtml: boolean, url = page.document.url): core.Document {
  const document = new core.Document(url, isHtml);
  try {
    (isHtml ? core.parseHtml : core.parseXml)(markup, document);
  } catch (error) {
    const report = new core.Element(document, HTML_NAMESPACE, "parsererror");
    report.append(new core.Text(document, causeOf(error)));
    const parent = document.documentElement ?? document;
    parent.insertBefore(report, parent.firstChild);
  }
  disarmScripts(document);
  return document;
}
