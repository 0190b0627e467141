const SHOWN_DATA_LENGTH = 48;

/** https://html.spec.whatwg.org/multipage/urls-and-fetching.html#parse-a-url; null for what is no URL. */
export function resolveUrl(reference: string, base: string): string | null {
  return URL.parse(reference, base)?.href ?? null;
}

export function withoutFragment(url: string): string {
  return url.split("#", 1)[0];
}

export function withoutCredentials(url: URL | string): URL {
  return Object.assign(new URL(url), { username: "", password: "" });
}

/** A URL as a message shows it: a file as its path, data cut short, and never a password. */
export function describeUrl(url: string): string {
  const parsed = URL.parse(url);
  // A password with a `#` or a `/` in it is a common reason for a URL to be invalid.
  if (!parsed) return url.replace(/^(\s*[a-z][a-z\d+.-]*:\/\/).*@/is, "$1");
  if (parsed.protocol === "data:") return url.length > SHOWN_DATA_LENGTH ? `${url.slice(0, SHOWN_DATA_LENGTH)}…` : url;
  if (parsed.protocol === "file:" && !parsed.host) return decodePath(parsed.pathname);
  return withoutCredentials(parsed).href;
}

/** A `%` that starts no valid escape stands for itself, as it does in a browser. */
export function decodePath(path: string): string {
  return path.replace(/(%[0-9a-f]{2})+/gi, (escapes) =>
    new TextDecoder().decode(Uint8Array.from(escapes.slice(1).split("%"), (digits) => Number.parseInt(digits, 16))),
  );
}
