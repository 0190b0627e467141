import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { entryNamed } from "./file-names.node";

const HAS_SCHEME = /^[a-z][a-z0-9+.-]+:\/\//i;
const INDEX_NAMES = ["index.html", "index.htm", "index.xhtml"];

/** The URL of what a user names as a page: a file, a folder with an index, or a file or http(s) URL. */
export function locatePage(page: string): URL {
  if (!HAS_SCHEME.test(page)) return locateFile(page);
  const url = URL.parse(page);
  if (!url) throw new Error("it is not a valid URL");
  if (url.protocol === "file:") return withSuffix(indexedUrl(fileURLToPath(url)), url.search + url.hash);
  if (!/^https?:$/.test(url.protocol))
    throw new Error(`a page is a file, a folder or an http(s) URL, not ${url.protocol}`);
  return url;
}

/** A `?` or `#` belongs to the name when such a file exists, and otherwise starts a query or a fragment. */
function locateFile(page: string): URL {
  const suffixStarts = [...page.matchAll(/[?#]/g)].map(({ index }) => index).filter((index) => index > 0);
  const end = [page.length, ...suffixStarts].find((length) => existsSync(page.slice(0, length))) ?? page.length;
  return withSuffix(indexedUrl(page.slice(0, end)), page.slice(end));
}

function indexedUrl(path: string): URL {
  if (!statSync(path).isDirectory()) return pathToFileURL(resolve(path));
  const index = INDEX_NAMES.reduce<string | undefined>((found, name) => found ?? entryNamed(path, name), undefined);
  if (!index) throw new Error("the folder has no index.html");
  return pathToFileURL(resolve(index));
}

function withSuffix(url: URL, suffix: string): URL {
  return new URL(suffix, url);
}

/** The same page, for a reader in another folder than `from`. */
export function absolutePage(page: string, from = "."): string {
  return HAS_SCHEME.test(page) ? page : resolve(from, page);
}
