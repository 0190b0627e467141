import { CookieJar, getPublicSuffix, MemoryCookieStore } from "tough-cookie";

/** Past these, browsers too ignore a cookie and evict the least recently used. */
const MAX_COOKIE_LENGTH = 4096;
const MAX_COOKIES = 1000;

/** Who touches a cookie. */
export interface CookieUser {
  /** The page that makes the request. Null for a page that the user asked for. */
  readonly page: URL | null;
  readonly as: "navigation" | "request" | "script";
}

/** https://httpwg.org/http-extensions/draft-ietf-httpbis-rfc6265bis.html */
export class Cookies {
  readonly #store = new MemoryCookieStore();
  readonly #jar = new CookieJar(this.#store, { looseMode: true, allowSpecialUseDomain: true });

  header(url: URL, user: CookieUser): string {
    return this.#jar.getCookieStringSync(url.href, accessOf(url, user));
  }

  /** `line` is the value of a `Set-Cookie` header. One that is invalid or not allowed is ignored. */
  set(url: URL, line: string, user: CookieUser): void {
    if (line.split(";", 1)[0].length > MAX_COOKIE_LENGTH) return;
    const access = accessOf(url, user);
    // A navigation from any site may set every kind of cookie.
    if (user.as === "navigation") access.sameSiteContext = "strict";
    this.#jar.setCookieSync(line, url.href, { ...access, ignoreError: true });
    this.#evict();
  }

  #evict(): void {
    this.#store.getAllCookies((_, cookies = []) => {
      if (cookies.length <= MAX_COOKIES) return;
      const [{ domain, path, key }] = cookies.sort((a, b) => Number(a.lastAccessed) - Number(b.lastAccessed));
      void this.#store.removeCookie(domain ?? "", path ?? "", key);
    });
  }
}

function accessOf(url: URL, { page, as }: CookieUser): { http: boolean; sameSiteContext: "strict" | "lax" | "none" } {
  const crossSite = as === "navigation" ? "lax" : "none";
  return { http: as !== "script", sameSiteContext: !page || siteOf(page) === siteOf(url) ? "strict" : crossSite };
}

function siteOf({ hostname }: URL): string {
  return getPublicSuffix(hostname, { allowSpecialUseDomain: true, ignoreError: true }) ?? hostname;
}
