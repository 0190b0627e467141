import { DOMException } from "../bindings/dom-exception";
import { parseUrl } from "../bindings/host";
import { expose, extend } from "../bindings/interfaces";
import { Node } from "../dom/nodes/node";
import { NODE, page } from "../dom/wrappers";
import { urlParts } from "../files/url-parts";

function navigate(reference: string, replace = false): void {
  const url = parseUrl(reference);
  if (!url) throw new DOMException(`"${reference}" is not a valid URL`, "SyntaxError");
  page.input.navigate({ url: url.href, replace });
}

/** https://html.spec.whatwg.org/#the-location-interface */
class Location {
  get href(): string {
    return page.document.url;
  }
  set href(reference: string) {
    navigate(reference);
  }

  assign(reference: string): void {
    navigate(reference);
  }
  replace(reference: string): void {
    navigate(reference, true);
  }
  reload(): void {
    page.embedder.traverse(0);
  }
}

const location = new Location();

expose({ Location });
extend(
  "Location",
  urlParts(
    () => page.document.url,
    // An empty hash stays within the document.
    (_, url, part) => navigate(part === "hash" && !url.includes("#") ? `${url}#` : url),
  ),
);

extend(
  "Window",
  class {
    get location(): Location {
      return location;
    }
  },
);

extend(
  "Document",
  class extends Node {
    get location(): Location | null {
      return this[NODE] === page.document ? location : null;
    }
  },
);
