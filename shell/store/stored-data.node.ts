import type { CookieFile } from "../loading/http/cookies.node";
import { MemoryStorage, type StorageChange } from "../storage";
import { DataFolder, digestOf } from "./data-folder.node";
import { PacedSaver } from "./paced-saver";
import { PageCopy } from "./page-copy.node";
import { StartPageCopy } from "./start-page-copy.node";

const SAVE_INTERVAL_MS = 30_000;

/** All that `--data-dir` keeps: cookies, each origin's `localStorage`, and a copy of the start page. */
export class StoredData {
  readonly #savers: Pick<PacedSaver, "close">[] = [];

  /** Null, with a warning, where nothing can be stored. */
  static open(path: string, warn: (line: string) => void): StoredData | null {
    const folder = DataFolder.open(path, warn);
    return folder && new StoredData(folder);
  }

  private constructor(private readonly folder: DataFolder) {}

  /** Ask once for each origin. */
  localStorageOf(origin: string): MemoryStorage {
    const file = this.#jsonFile<[string, string][]>(`storage-${digestOf(origin)}`);
    const storage = new WatchedStorage(new Map(file.stored));
    storage.onApplied = () => file.changed(() => [...storage.items]);
    return storage;
  }

  /** Ask once. */
  cookies(): CookieFile {
    return this.#jsonFile("cookies");
  }

  copyOf(url: string): StartPageCopy {
    const copy = new PageCopy(this.folder, url);
    this.#savers.push(copy);
    return new StartPageCopy(copy);
  }

  async close(): Promise<void> {
    await Promise.all(this.#savers.map((saver) => saver.close()));
    await this.folder.settled();
  }

  #jsonFile<Value>(name: string): { readonly stored: Value | null; changed(current: () => Value): void } {
    const stored = this.folder.readJson<Value>(name);
    let written = digestOf(JSON.stringify(stored));
    let current = (): Value | null => stored;
    const saver = new PacedSaver(SAVE_INTERVAL_MS, async () => {
      const json = JSON.stringify(current());
      const digest = digestOf(json);
      if (digest !== written && !(await this.folder.write(name, json))) return false;
      written = digest;
      return true;
    });
    this.#savers.push(saver);
    const changed = (value: () => Value): void => {
      current = value;
      saver.changed();
    };
    return { stored, changed };
  }
}

class WatchedStorage extends MemoryStorage {
  declare onApplied: (() => void) | undefined;

  override apply(change: StorageChange): void {
    super.apply(change);
    this.onApplied?.();
  }
}
