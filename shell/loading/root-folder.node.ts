import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { extname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import type { Resource } from "../../document/loading/resource";
import { decodePath, describeUrl } from "../../document/loading/urls";
// The benchmarks and the demo run this file through tsx, which takes a name that ends in .node for a native addon.
import { entryNamed } from "./file-names.node.js";
import { checkResourceSize } from "./limits";

/** Reading so little takes less time than handing the work to another thread. */
const SMALL_FILE_BYTES = 1024 * 1024;

/** Only where the type decides something. Images, fonts and video are known by their content. */
export const MIME_TYPES: Readonly<Record<string, string>> = {
  ".css": "text/css",
  ".htm": "text/html",
  ".html": "text/html",
  ".js": "text/javascript",
  ".json": "application/json",
  ".mjs": "text/javascript",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
  ".wasm": "application/wasm",
  ".xht": "application/xhtml+xml",
  ".xhtml": "application/xhtml+xml",
  ".xml": "application/xml",
};

export function isWithin(folder: string, path: string): boolean {
  const below = relative(folder, path);
  return below !== ".." && !below.startsWith(`..${sep}`) && !isAbsolute(below);
}

/** The one folder that a local page may read. */
export class RootFolder {
  readonly #path: string;
  readonly #realPath: string;

  constructor(path: string) {
    this.#path = resolve(path);
    if (!statSync(this.#path, { throwIfNoEntry: false })?.isDirectory()) {
      throw new Error(`the root ${path} is not a folder`);
    }
    this.#realPath = realpathSync.native(this.#path);
  }

  get origin(): string {
    return pathToFileURL(this.#realPath).href;
  }

  /** Whether a file that exists lies inside, once its symbolic links are followed. */
  holds(path: string): boolean {
    return isWithin(this.#realPath, realpathSync.native(path));
  }

  async read(url: string): Promise<Resource> {
    const path = this.locate(url);
    const { size } = statSync(path);
    checkResourceSize(size);
    const bytes = size <= SMALL_FILE_BYTES ? readFileSync(path) : await readFile(path);
    const extension = extname(new URL(url).pathname).toLowerCase();
    return { url, bytes, mimeType: MIME_TYPES[extension] ?? "", charset: "" };
  }

  /** As `read`, but a URL that ends in a slash stands for that folder's index. */
  readPage(url: string): Promise<Resource> {
    const page = new URL(url);
    if (page.pathname.endsWith("/")) page.pathname += "index.html";
    return this.read(page.href);
  }

  /** The real path of a file that the page may read. Nothing is told about files outside, not even that they exist. */
  locate(url: string): string {
    const { host, pathname } = new URL(url);
    if (host) throw new Error(`a local page must give its scheme, as in https:${describeUrl(url).slice(5)}`);
    const path = resolve(decodePath(pathname));
    // The URL `/x` arrives as the absolute path /x, and means x in the root.
    const found = [path, join(this.#path, path)].find((candidate) => this.#has(candidate)) ?? this.#findAlike(url);
    if (!found) throw new Error(this.#whyNotFound(path));
    const realPath = realpathSync.native(found);
    const status = statSync(realPath);
    if (!status.isFile()) throw new Error(status.isDirectory() ? "it is a folder" : "it is not a regular file");
    return realPath;
  }

  /** Where in this folder the file of a URL would be. */
  pathInside(url: string): string {
    const path = resolve(decodePath(new URL(url).pathname));
    return this.#isInside(path) ? path : join(this.#path, path);
  }

  #has(path: string): boolean {
    return existsSync(path) && this.holds(path);
  }

  /** Finds a file whose path differs in capitals or in the form of its accents. It lists no folder outside. */
  #findAlike(url: string): string | undefined {
    const path = this.pathInside(url);
    let found: string | undefined = isWithin(this.#path, path) ? this.#path : this.#realPath;
    for (const name of relative(found, path).split(sep)) {
      found = entryNamed(found, name);
      if (!found || !this.#has(found)) return undefined;
    }
    return found;
  }

  #isInside(path: string): boolean {
    return isWithin(this.#path, path) || isWithin(this.#realPath, path);
  }

  #whyNotFound(path: string): string {
    const isInside = this.#isInside(path);
    if (existsSync(isInside ? path : join(this.#path, path))) return `it links out of the root folder ${this.#path}`;
    return isInside ? "no such file" : `no such file inside the root folder ${this.#path}`;
  }
}
