import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { Script } from "node:vm";

/** By then a thread has drawn its first frames, and V8 has compiled the functions that those need. */
const SAVE_AFTER_MS = 1500;
/** Of other builds, which may be installed beside this one. */
const FOLDERS_KEPT = 3;
const CHECKSUM_BYTES = 4;

/** Keeps V8's bytecode for the package's scripts from one start to the next. Without it they only start more slowly. */
export class CodeCache {
  readonly #unsaved = new Map<string, Script>();
  #timer: NodeJS.Timeout | undefined;

  /** `folder` is for this build on this V8 alone, or null for no cache. Each kind of `thread` runs other functions. */
  constructor(
    private readonly folder: string | null,
    private readonly thread: string,
  ) {}

  compile(path: string, filename = path): Script {
    const file = this.folder && join(this.folder, `${this.thread}.${basename(path)}.bin`);
    const cachedData = file ? readChecked(file) : undefined;
    const script = new Script(readFileSync(path, "utf8"), { filename, cachedData });
    if (file && (!cachedData || script.cachedDataRejected)) {
      this.#unsaved.set(file, script);
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.save(), SAVE_AFTER_MS).unref();
    }
    return script;
  }

  save(): void {
    if (!this.folder || this.#unsaved.size === 0) return;
    try {
      if (mkdirSync(this.folder, { recursive: true, mode: 0o700 })) removeOldest(dirname(this.folder));
      for (const [file, script] of this.#unsaved) writeChecked(file, script.createCachedData());
    } catch {
      // A kiosk's disk may well be read-only.
    }
    this.#unsaved.clear();
  }
}

/** V8 trusts its cache, and would crash on one that a power cut has left damaged. */
function readChecked(file: string): Buffer | undefined {
  try {
    const bytes = readFileSync(file);
    const code = bytes.subarray(0, -CHECKSUM_BYTES);
    return bytes.readInt32LE(code.length) === checksumOf(code) ? code : undefined;
  } catch {
    return undefined;
  }
}

function writeChecked(file: string, code: Buffer): void {
  const bytes = Buffer.concat([code], code.length + CHECKSUM_BYTES);
  bytes.writeInt32LE(checksumOf(code), code.length);
  const unfinished = `${file}.${process.pid}`;
  writeFileSync(unfinished, bytes);
  renameSync(unfinished, file);
}

function checksumOf(code: Buffer): number {
  return process.getBuiltinModule("node:zlib").crc32(code) | 0;
}

function removeOldest(parent: string): void {
  const folders = readdirSync(parent).map((name) => join(parent, name));
  folders.sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
  for (const folder of folders.slice(1 + FOLDERS_KEPT)) rmSync(folder, { recursive: true, force: true });
}
