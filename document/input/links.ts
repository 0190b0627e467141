import { type Element, ElementState } from "../dom/element";
import { SVG_NAMESPACE, XLINK_NAMESPACE } from "../dom/namespaces";
import type { Navigation } from "../page/embedder";
import type { PageInput } from "./page-input";
import { scrollTo } from "./scrolling";

function hrefOf(element: Element): string | null {
  if (element.htmlName === "a" || element.htmlName === "area") return element.getAttribute("href");
  if (element.localName !== "a" || element.namespace !== SVG_NAMESPACE) return null;
  return element.getAttribute("href") ?? element.getAttribute("href", XLINK_NAMESPACE);
}

export function isLink(element: Element): boolean {
  return hrefOf(element) !== null;
}

/** A kiosk has one window and no downloads, so `target` is ignored and `download` does nothing. */
export function followLink(input: PageInput, link: Element): void {
  const href = hrefOf(link) ?? "";
  const { baseUrl } = link.document;
  if (!link.hasAttribute("download") && URL.canParse(href, baseUrl))
    input.navigate({ url: new URL(href, baseUrl).href });
}

/** For a page whose scripts do not run. */
export function navigate(input: PageInput, navigation: Navigation): void {
  const { document, embedder } = input.page;
  const { url, form } = navigation;
  const [address, fragment] = url.split("#");
  if (url.startsWith("javascript:")) return;
  if (form || fragment === undefined || address !== document.url.split("#")[0]) {
    embedder.navigate(navigation);
    return;
  }
  input.showFragment(new URL(url).hash);
  embedder.addressChanged(url);
}

/** https://html.spec.whatwg.org/#scroll-to-the-fragment-identifier */
export function showFragment(input: PageInput, hash: string): void {
  const name = hash.slice(1);
  const target = elementNamed(input, name) ?? elementNamed(input, percentDecoded(name));
  input.target?.setState(ElementState.Target, false);
  input.target = target ?? null;
  input.page.onChange();
  if (target) {
    target.setState(ElementState.Target, true);
    input.scrollIntoView(target);
    input.focus.moveToNearest(target);
  } else if (/^(top)?$/i.test(name)) {
    scrollTo(input, null, 0, 0);
  }
}

function elementNamed({ page: { document } }: PageInput, name: string): Element | undefined {
  if (name === "") return undefined;
  const isAnchor = (element: Element): boolean => element.htmlName === "a" && element.getAttribute("name") === name;
  return document.getElementById(name) ?? [...document.descendantElements()].find(isAnchor);
}

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
