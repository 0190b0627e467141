import { parseUrl } from "../bindings/host";
import { extend } from "../bindings/interfaces";
import { Element } from "../dom/nodes/element";
import { setAttribute } from "../dom/tree/attributes";
import { replaceAllWithText } from "../dom/tree/mutation";
import { NODE } from "../dom/wrappers";
import { urlParts } from "../files/url-parts";

function hrefOf({ [NODE]: link }: Element): string | null {
  const href = link.getAttribute("href");
  return href === null ? null : (parseUrl(href, link.document.baseUrl)?.href ?? href);
}

class Hyperlink extends Element {
  get href(): string {
    return hrefOf(this) ?? "";
  }
  set href(href: string) {
    setAttribute(this[NODE], "href", href);
  }
  override toString(): string {
    return hrefOf(this) ?? "";
  }
}

for (const name of ["HTMLAnchorElement", "HTMLAreaElement"]) {
  extend(name, Hyperlink);
  extend(
    name,
    urlParts(hrefOf, (link: Element, url) => setAttribute(link[NODE], "href", url)),
  );
}

extend(
  "HTMLBaseElement",
  class extends Element {
    get href(): string {
      return parseUrl(this[NODE].getAttribute("href") ?? "", this[NODE].document.url)?.href ?? "";
    }
  },
);

extend(
  "HTMLAnchorElement",
  class extends Element {
    get text(): string {
      return this[NODE].textContent;
    }
    set text(text: string) {
      replaceAllWithText(text, this[NODE]);
    }
  },
);
