import { closeSync, type Dirent, fstatSync, openSync, readdirSync, readFileSync, readSync } from "node:fs";
import { homedir } from "node:os";
import { basename, join } from "node:path";
import type { DiskFile, FontFiles, SystemFace } from "./font-files";
import {
  hasColorGlyphs,
  type ReadAt,
  readAxes,
  readCoverage,
  readDirectories,
  readNames,
  readTraits,
  type TableDirectory,
} from "./sfnt";

const FONT_FILE_NAME = /\.(?:ttf|otf|ttc|otc)$/i;

function systemFontFolders(): string[] {
  const home = homedir();
  if (process.platform === "darwin") return ["/System/Library/Fonts", "/Library/Fonts", join(home, "Library/Fonts")];
  if (process.platform === "win32") return [join(process.env.WINDIR ?? "C:\\Windows", "Fonts")];
  return ["/usr/share/fonts", "/usr/local/share/fonts", join(home, ".local/share/fonts"), join(home, ".fonts")];
}

function fontFilesBelow(folder: string): string[] {
  let entries: Dirent[];
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
  return entries.flatMap((entry) => {
    if (entry.isDirectory()) return fontFilesBelow(join(folder, entry.name));
    return FONT_FILE_NAME.test(entry.name) ? [join(folder, entry.name)] : [];
  });
}

/** Reads parts of a file. One that is unreadable or damaged is no concern of the page, so it just gives null. */
function inspect<Result>(path: string, examine: (read: ReadAt, size: number) => Result): Result | null {
  let file: number | undefined;
  try {
    const descriptor = openSync(path, "r");
    file = descriptor;
    const { size } = fstatSync(descriptor);
    return examine((offset, length) => {
      const bytes = new Uint8Array(Math.min(length, size));
      return new DataView(bytes.buffer, 0, readSync(descriptor, bytes, 0, bytes.length, offset));
    }, size);
  } catch {
    return null;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

function rangesInclude(ranges: Uint32Array, codePoint: number): boolean {
  let [low, high] = [0, ranges.length >> 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (codePoint < ranges[2 * middle]) high = middle;
    else if (codePoint > ranges[2 * middle + 1]) low = middle + 1;
    else return true;
  }
  return false;
}

function diskFile(path: string, length: number): DiskFile {
  return {
    length,
    readInto(target: Uint8Array, offset: number): void {
      const descriptor = openSync(path, "r");
      try {
        readSync(descriptor, target, 0, target.length, offset);
      } finally {
        closeSync(descriptor);
      }
    },
  };
}

function describeFace(path: string, size: number, read: ReadAt, tables: TableDirectory, index: number): SystemFace {
  const traits = readTraits(read, tables);
  const weightAxis = readAxes(read, tables).get("wght");
  let coverage: Uint32Array | undefined;
  return {
    ...readNames(read, tables),
    index,
    traits: weightAxis ? { ...traits, weight: [weightAxis.min, weightAxis.max] } : traits,
    hasColorGlyphs: hasColorGlyphs(tables),
    mayCover(codePoint: number): boolean {
      coverage ??= inspect(path, (readAgain) => readCoverage(readAgain, tables)) ?? new Uint32Array();
      return rangesInclude(coverage, codePoint);
    },
    file: diskFile(path, size),
  };
}

function facesIn(path: string): SystemFace[] {
  return (
    inspect(path, (read, size) =>
      readDirectories(read).map((tables, index) => describeFace(path, size, read, tables, index)),
    ) ?? []
  );
}

/**
 * What the names of a file's faces start with, without spaces and hyphens, or "" if that is not known. Noto comes as
 * hundreds of files, each named for its family, which a search for another name need not open.
 */
function namePrefixOf(path: string): string {
  const [family] = basename(path)
    .toLowerCase()
    .split(/[-_.[]/);
  return family.startsWith("noto") ? family : "";
}

export function nodeFontFiles(
  bundledFolder: string,
  systemFolders: readonly string[] = systemFontFolders(),
): FontFiles {
  let files: { path: string; namePrefix: string }[] | undefined;
  const inspected = new Map<string, SystemFace[]>();
  const facesOf = (path: string): SystemFace[] => {
    const faces = inspected.get(path) ?? facesIn(path);
    inspected.set(path, faces);
    return faces;
  };
  return {
    readBundled: (fileName) => readFileSync(join(bundledFolder, fileName)),
    listSystemFaces(name?: string): SystemFace[] {
      files ??= systemFolders
        .flatMap((folder) => fontFilesBelow(folder).sort())
        .map((path) => ({ path, namePrefix: namePrefixOf(path) }));
      const joined = name?.replace(/[ -]/g, "").replace("monocjk", "cjk");
      return files
        .filter(({ namePrefix }) => joined?.startsWith(namePrefix) ?? true)
        .flatMap(({ path }) => facesOf(path));
    },
  };
}
