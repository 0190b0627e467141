import { Cookie, CookieJar, getPublicSuffix, MemoryCookieStore } from "tough-cookie";

/** Past these, browsers too ignore a cookie and evict the least recently used. */
const MAX_COOKIE_LENGTH = 4096;
const MAX_COOKIES = 1000;
const MAX_AGE_SECONDS = 400 * 24 * 3600;

/** Who touches a cookie. */
export interface CookieUser {
  /** The page that makes the request. Null for a page that the user asked for. */
  readonly page: URL | null;
  readonly as: "navigation" | "request" | "script";
}

/** In the terms of RFC 6265's storage model. `expires` is in milliseconds since 1970, or null for no date. */
interface StoredCookie {
  readonly name: string;
  readonly value: string;
  readonly domain: string;
  readonly path: string;
  readonly expires: number | null;
  readonly hostOnly: boolean;
  readonly secure: boolean;
  readonly httpOnly: boolean;
  readonly sameSite?: string;
}

/** Where cookies outlast the process. */
export interface CookieFile {
  readonly stored: readonly StoredCookie[] | null;
  changed(current: () => readonly StoredCookie[]): void;
}

/** https://httpwg.org/http-extensions/draft-ietf-httpbis-rfc6265bis.html */
export class Cookies {
  readonly #store = new MemoryCookieStore();
  readonly #jar = new CookieJar(this.#store, { looseMode: true, allowSpecialUseDomain: true });

  constructor(private readonly file?: CookieFile) {
    for (const { name, expires, ...rest } of file?.stored ?? []) {
      void this.#store.putCookie(
        new Cookie({ ...rest, key: name, expires: expires === null ? "Infinity" : new Date(expires) }),
      );
    }
  }

  header(url: URL, user: CookieUser): string {
    return this.#jar.getCookieStringSync(url.href, accessOf(url, user));
  }

  /** `line` is the value of a `Set-Cookie` header. One that is invalid or not allowed is ignored. */
  set(url: URL, line: string, user: CookieUser): void {
    if (line.split(";", 1)[0].length > MAX_COOKIE_LENGTH) return;
    const access = accessOf(url, user);
    // A navigation from any site may set every kind of cookie.
    if (user.as === "navigation") access.sameSiteContext = "strict";
    const cookie = Cookie.parse(line, { loose: true });
    if (!cookie) return;
    // The library would count Max-Age from the last use.
    if (typeof cookie.maxAge === "number") {
      cookie.expires = new Date(Date.now() + Math.max(-1, Math.min(cookie.maxAge, MAX_AGE_SECONDS)) * 1000);
      cookie.maxAge = null;
    }
    this.#jar.setCookieSync(cookie, url.href, { ...access, ignoreError: true });
    this.#evict();
    this.file?.changed(() =>
      this.#all()
        .filter((kept) => kept.TTL() > 0)
        .map(toStored),
    );
  }

  /** Oldest first. The store calls back at once. */
  #all(): Cookie[] {
    let all: Cookie[] = [];
    this.#store.getAllCookies((_, cookies = []) => {
      all = cookies;
    });
    return all;
  }

  #evict(): void {
    const cookies = this.#all();
    if (cookies.length <= MAX_COOKIES) return;
    const [{ domain, path, key }] = cookies.sort((a, b) => Number(a.lastAccessed) - Number(b.lastAccessed));
    void this.#store.removeCookie(domain ?? "", path ?? "", key);
  }
}

function toStored({ key, value, domain, path, expires, hostOnly, secure, httpOnly, sameSite }: Cookie): StoredCookie {
  const place = { domain: domain ?? "", path: path ?? "/", hostOnly: hostOnly ?? true };
  return {
    name: key,
    value,
    ...place,
    expires: expires instanceof Date ? expires.getTime() : null,
    secure,
    httpOnly,
    sameSite,
  };
}

function accessOf(url: URL, { page, as }: CookieUser): { http: boolean; sameSiteContext: "strict" | "lax" | "none" } {
  const crossSite = as === "navigation" ? "lax" : "none";
  return { http: as !== "script", sameSiteContext: !page || siteOf(page) === siteOf(url) ? "strict" : crossSite };
}

function siteOf({ hostname }: URL): string {
  return getPublicSuffix(hostname, { allowSpecialUseDomain: true, ignoreError: true }) ?? hostname;
}
