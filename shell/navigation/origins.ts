/** Origins as a user lists them: `https://example.com`, or `https://*.example.com` for all of its subdomains. */
export class OriginList {
  readonly #origins: readonly string[];

  constructor(origins: readonly string[]) {
    this.#origins = origins.map(parseOrigin);
  }

  has(origin: string): boolean {
    return this.#origins.some((listed) => {
      const [start, end] = listed.split("*");
      return end === undefined ? origin === listed : origin.startsWith(start) && origin.endsWith(end);
    });
  }
}

/** Throws a RangeError for anything but an origin, so that nobody takes a path for a narrower rule than it is. */
export function parseOrigin(text: string): string {
  const [, scheme, wildcard = "", host] = /^(https?:\/\/)(\*\.)?([^/*?#@\\]+)\/?$/i.exec(text) ?? [];
  const url = host ? URL.parse(scheme + host) : null;
  if (!url) throw new RangeError(`${text} is not an origin, such as https://example.com or https://*.example.com`);
  return `${url.protocol}//${wildcard}${url.host}`;
}
