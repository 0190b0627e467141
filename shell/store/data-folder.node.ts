import { createHash } from "node:crypto";
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { open, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import { describeSystemError } from "../loading/system-errors.node";

/** docs/unattended.md describes the format. A later one must open this one's folders. */
const FORMAT = 1;
/** Each file starts with this line: the format, and the digest of the rest. */
const HEADER = /^vitrine (\d+)(?=\s)(?: ([0-9a-f]{64}))?/;
const OUR_NAME = /^(format|cookies|(storage|page|body)-[0-9a-f]{64})(\.|$)/;
const UNFINISHED = ".unfinished";

export function digestOf(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

/** Files that are whole or absent whenever the power goes. A fault of the disk is told, and stops nothing else. */
export class DataFolder {
  #writes: Promise<unknown> = Promise.resolve();
  /** Files that could be neither read nor set aside, and so must stay as they are. */
  readonly #untouchable = new Set<string>();
  #lastFault = "";

  /** Null, with a warning, for a folder that cannot be used at all. */
  static open(path: string, warn: (line: string) => void): DataFolder | null {
    const folder = new DataFolder(path, warn);
    try {
      mkdirSync(path, { recursive: true, mode: 0o700 });
      const hasFormat = folder.#readWhole("format") !== null;
      folder.#tidy();
      if (!hasFormat) void folder.write("format", "");
      return folder;
    } catch (error) {
      warn(`Cannot use the data folder ${path}: ${describeSystemError(error)}. Nothing will be stored`);
      return null;
    }
  }

  private constructor(
    private readonly path: string,
    private readonly warn: (line: string) => void,
  ) {}

  /** Of the files in use that start with `prefix`. */
  names(prefix: string): string[] {
    const all = existsSync(this.path) ? readdirSync(this.path) : [];
    return all.filter((name) => name.startsWith(prefix) && OUR_NAME.test(name) && !name.includes("."));
  }

  /** Null for a file that is missing, or that cannot be used. */
  read(name: string): Buffer | null {
    try {
      return this.#readWhole(name);
    } catch (error) {
      this.#untouchable.add(name);
      this.warn(`Cannot read ${join(this.path, name)}: ${describeSystemError(error)}. It is left as it is`);
      return null;
    }
  }

  /** The digest shows that we wrote it, so it has the shape that we gave it. */
  readJson<Value>(name: string): Value | null {
    const content = this.read(name);
    return content && JSON.parse(content.toString());
  }

  /** Writes take effect in the order in which they were asked for. Gives whether this one did. */
  write(name: string, content: string | Uint8Array): Promise<boolean> {
    return this.#inTurn(name, async (file) => {
      const unfinished = `${file}.${process.pid}${UNFINISHED}`;
      try {
        await syncing(unfinished, "w", [`vitrine ${FORMAT} ${digestOf(content)}\n`, content]);
        await rename(unfinished, file);
      } finally {
        await rm(unfinished, { force: true });
      }
      await syncing(this.path, "r", []);
    });
  }

  remove(name: string): Promise<boolean> {
    return this.#inTurn(name, (file) => rm(file, { force: true }));
  }

  /** Resolves once all that was asked for so far is done. */
  async settled(): Promise<void> {
    await this.#writes;
  }

  #readWhole(name: string): Buffer | null {
    const file = join(this.path, name);
    if (!existsSync(file)) return null;
    const bytes = readFileSync(file);
    const start = bytes.indexOf("\n") + 1;
    const [, format, digest] = HEADER.exec(bytes.toString("latin1", 0, start)) ?? [];
    if (Number(format) > FORMAT)
      throw new Error(`it has format ${format}, from a newer Vitrine; this one reads ${FORMAT}`);
    if (digest === digestOf(bytes.subarray(start))) return bytes.subarray(start);

    let number = 1;
    while (existsSync(`${file}.damaged-${number}`)) number++;
    renameSync(file, `${file}.damaged-${number}`);
    this.warn(`${file} is damaged, and was set aside as ${name}.damaged-${number}`);
    return null;
  }

  /** A folder that holds other files is someone's own, and keeps its permissions. Ours are private in any case. */
  #tidy(): void {
    const names = readdirSync(this.path);
    const ours = names.filter((name) => OUR_NAME.test(name));
    try {
      if (ours.length === names.length) chmodSync(this.path, 0o700);
      for (const name of ours) if (name.endsWith(UNFINISHED)) rmSync(join(this.path, name));
    } catch (error) {
      this.#tellFault(error);
    }
  }

  #inTurn(name: string, change: (file: string) => Promise<void>): Promise<boolean> {
    if (this.#untouchable.has(name)) return Promise.resolve(false);
    const done = this.#writes
      .then(() => change(join(this.path, name)))
      .then(
        () => true,
        (error: unknown) => this.#tellFault(error),
      );
    this.#writes = done;
    return done;
  }

  /** Once for each cause in a row, since a full disk fails every write. */
  #tellFault(error: unknown): false {
    const cause = describeSystemError(error);
    if (cause !== this.#lastFault) this.warn(`Cannot write to the data folder ${this.path}: ${cause}`);
    this.#lastFault = cause;
    return false;
  }
}

/** Writes the parts, if any, and waits until the file or folder is on the disk. */
async function syncing(path: string, flags: "r" | "w", parts: readonly (string | Uint8Array)[]): Promise<void> {
  const handle = await open(path, flags, 0o600);
  try {
    for (const part of parts) await handle.appendFile(part);
    await handle.sync();
  } finally {
    await handle.close();
  }
}
