import { type FSWatcher, watch } from "node:fs";
import { basename, dirname } from "node:path";

/** Saving a file is often several writes, and a build writes several files. */
const SETTLE_MS = 150;
const MAX_FILES = 10_000;

/** Watches the folders of a page's files, since an editor saves by putting a new file in the old one's place. */
export class FileWatcher {
  readonly #folders = new Map<string, { readonly watcher: FSWatcher; readonly names: Set<string> }>();
  #files = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(private readonly onChange: () => void) {}

  add(path: string): void {
    const [folder, name] = [dirname(path), basename(path)];
    const names = this.#files < MAX_FILES && (this.#folders.get(folder)?.names ?? this.#watch(folder));
    if (names === null && folder !== path) this.add(folder);
    else if (names && !names.has(name)) {
      names.add(name);
      this.#files++;
    }
  }

  close(): void {
    clearTimeout(this.#timer);
    for (const { watcher } of this.#folders.values()) watcher.close();
    this.#folders.clear();
  }

  /** Null if the folder is not there. Its own folder then tells when it comes. */
  #watch(folder: string): Set<string> | null {
    const names = new Set<string>();
    try {
      const watcher = watch(folder, (event, name) => {
        // A folder that is removed reports its own name, and nothing ever after.
        const isGone = event === "rename" && name === basename(folder);
        if (isGone) this.#drop(folder);
        if (isGone || name === null || names.has(name)) this.#changed();
      });
      this.#folders.set(folder, { watcher: watcher.on("error", () => this.#drop(folder)), names });
      return names;
    } catch {
      return null;
    }
  }

  #drop(folder: string): void {
    this.#files -= this.#folders.get(folder)?.names.size ?? 0;
    this.#folders.get(folder)?.watcher.close();
    this.#folders.delete(folder);
  }

  #changed(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.onChange, SETTLE_MS);
  }
}
