import { basename, extname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { decodePath } from "../../document/loading/urls";
import { locatePage } from "../loading/page-location.node";
import { isWithin } from "../loading/root-folder.node";

/** Where each page's picture goes below the output folder. A name that is taken gets a number. */
export function pictureNames(pages: readonly string[], root: string | undefined): string[] {
  const stems = pages.map((page) => stemOf(page, root));
  // Compared without case, as some file systems do.
  const wanted = new Set(stems.map((stem) => stem.toLowerCase()));
  const taken = new Set<string>();
  return stems.map((stem) => {
    const isFree = (name: string): boolean =>
      !taken.has(name.toLowerCase()) && (name === stem || !wanted.has(name.toLowerCase()));
    let name = stem;
    for (let number = 2; !isFree(name); number++) name = `${stem}-${number}`;
    taken.add(name.toLowerCase());
    return `${name}.png`;
  });
}

function stemOf(page: string, root: string | undefined): string {
  try {
    const url = locatePage(page);
    return url.protocol === "file:" ? stemOfFile(page, fileURLToPath(url), root) : stemOfUrl(url);
  } catch {
    // The page fails when it is loaded, and gets no picture.
    return "";
  }
}

function stemOfFile(page: string, file: string, root: string | undefined): string {
  if (root !== undefined && isWithin(resolve(root), file)) return withoutExtension(relative(root, file));
  const isFolder = resolve(page) === resolve(file, "..");
  return isFolder ? basename(resolve(page)) || "index" : withoutExtension(basename(file));
}

/** No segment of a URL can lead out of the output folder. */
function stemOfUrl({ host, pathname }: URL): string {
  const segments = [host, ...pathname.replace(/\/$/, "/index").split("/").map(decodePath)];
  return withoutExtension(join(...segments.map((segment) => segment.replace(/[\\/:*?"<>|\p{Cc}]|^\.+$/gu, "_"))));
}

function withoutExtension(path: string): string {
  return path.slice(0, path.length - extname(path).length);
}
