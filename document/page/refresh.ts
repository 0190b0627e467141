import type { Page } from "./page";

const MAX_TIMER_DELAY = 2 ** 31 - 1;

/** https://html.spec.whatwg.org/#shared-declarative-refresh-steps: the seconds, and then perhaps a URL. */
const CONTENT = /^\s*(?=[\d.])(\d*)[\d.]*(?:$|(?=[\s;,])\s*[;,]?\s*(?:url\s*=\s*)?(?:"([^"]*)|'([^']*)|(.*)))/is;

/** A page's `<meta http-equiv="refresh">`, which needs no script. The first one counts, from the end of loading. */
export class Refresh {
  #due: { readonly time: number; readonly url: string } | null | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly page: Page) {}

  /** Does nothing after the first call. */
  start(): void {
    if (this.#due !== undefined) return;
    const { document, time, isLive } = this.page;
    this.#due = null;
    for (const element of document.descendantElements()) {
      if (element.htmlName !== "meta" || element.getAttribute("http-equiv")?.toLowerCase() !== "refresh") continue;
      const [, seconds, ...references] = CONTENT.exec(element.getAttribute("content") ?? "") ?? [];
      const reference = references.find(Boolean)?.trim();
      const url = reference ? document.resolveUrl(reference) : "";
      if (seconds === undefined || url === null || url.startsWith("javascript:")) continue;
      const delay = Number(seconds) * 1000;
      this.#due = { time: time + delay, url };
      if (isLive) this.#timer = setTimeout(() => this.#follow(url), Math.min(delay, MAX_TIMER_DELAY));
      return;
    }
  }

  /** For a manual clock. */
  advanceTo(time: number): void {
    if (this.#due && time >= this.#due.time && time > 0) this.#follow(this.#due.url);
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#due = null;
  }

  #follow(url: string): void {
    this.#due = null;
    if (url) this.page.input.navigate({ url, replace: true });
    else this.page.embedder.traverse(0);
  }
}
