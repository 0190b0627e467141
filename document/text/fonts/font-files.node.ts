import { closeSync, type Dirent, fstatSync, openSync, readdirSync, readFileSync, readSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import type { FontFiles, SystemFace } from "./font-files";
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
function inspect<Result>(path: string, examine: (read: ReadAt) => Result): Result | null {
  let file: number | undefined;
  try {
    const descriptor = openSync(path, "r");
    file = descriptor;
    const { size } = fstatSync(descriptor);
    return examine((offset, length) => {
      const bytes = new Uint8Array(Math.min(length, size));
      return new DataView(bytes.buffer, 0, readSync(descriptor, bytes, 0, bytes.length, offset));
    });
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

function describeFace(path: string, read: ReadAt, tables: TableDirectory, index: number): SystemFace {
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
    read: () => readFileSync(path),
  };
}

function facesIn(path: string): SystemFace[] {
  return (
    inspect(path, (read) => readDirectories(read).map((tables, index) => describeFace(path, read, tables, index))) ?? []
  );
}

export function nodeFontFiles(
  bundledFolder: string,
  systemFolders: readonly string[] = systemFontFolders(),
): FontFiles {
  return {
    readBundled: (fileName) => readFileSync(join(bundledFolder, fileName)),
    listSystemFaces: () => systemFolders.flatMap((folder) => fontFilesBelow(folder).sort()).flatMap(facesIn),
  };
}
