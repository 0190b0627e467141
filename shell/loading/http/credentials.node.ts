import { decodePath } from "../../../document/loading/urls";

const MAX_ORIGINS = 64;

/** https://www.rfc-editor.org/rfc/rfc7617, from the user name and password in a URL. Empty if it has none. */
export function basicAuthorization({ username, password }: URL): string {
  if (!username && !password) return "";
  return `Basic ${Buffer.from(`${decodePath(username)}:${decodePath(password)}`).toString("base64")}`;
}

/** The credentials that URLs have carried. Each goes to its own origin from then on, and to no other. */
export class Credentials {
  readonly #byOrigin = new Map<string, string>();

  authorizationFor(url: URL): string | undefined {
    const authorization = basicAuthorization(url) || this.#byOrigin.get(url.origin);
    if (!authorization) return undefined;
    this.#byOrigin.delete(url.origin);
    this.#byOrigin.set(url.origin, authorization);
    const [leastRecent] = this.#byOrigin.keys();
    if (this.#byOrigin.size > MAX_ORIGINS) this.#byOrigin.delete(leastRecent);
    return authorization;
  }
}
