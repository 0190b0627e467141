import type { ResponseHead } from "../../document/loading/network";
import type { Resource } from "../../document/loading/resource";
import { type DataFolder, digestOf } from "./data-folder.node";
import { PacedSaver } from "./paced-saver";

/** A page's data may change with every poll, and a copy that is minutes old is as good. */
const SAVE_INTERVAL_MS = 300_000;
const MAX_COPY_BYTES = 128 * 1024 * 1024;
const MAX_COPY_ENTRIES = 2000;

/** What goes with a body: for a part of the page, or for a script's request. */
export type Head = Omit<Resource, "bytes"> | ResponseHead;

interface Entry {
  readonly head: Head;
  /** The digest, which names the body's file. An unchanged body is never written again. */
  readonly body: string;
  readonly size: number;
}

type Entries = [key: string, entry: Entry][];

/** All that one load of the page has fetched, by a key that the caller chooses. */
export class Recording {
  readonly entries = new Map<string, Entry>();
  /** The bodies that are not on the disk yet, by key. */
  readonly unsaved = new Map<string, Uint8Array>();
  /** It lacks a part that its server should have had, so it must not replace a copy that is whole. */
  isPartial = false;
  #size = 0;

  constructor(private readonly onChange: (recording: Recording) => void) {}

  /** Once it is full it takes no more, since what came first is what the page needs in order to start. */
  add(key: string, head: Head, bytes: Uint8Array): void {
    const old = this.entries.get(key);
    const size = this.#size - (old?.size ?? 0) + bytes.length;
    if (size > MAX_COPY_BYTES || (!old && this.entries.size === MAX_COPY_ENTRIES)) return;
    const body = digestOf(bytes);
    if (body === old?.body) return;
    this.#size = size;
    this.entries.set(key, { head, body, size: bytes.length });
    this.unsaved.set(key, bytes);
    this.onChange(this);
  }
}

/** The last good copy of one page. Bodies are written before the list that names them, so the list is always whole. */
export class PageCopy {
  readonly #name: string;
  readonly #saver = new PacedSaver(SAVE_INTERVAL_MS, () => this.#save());
  #stored: Map<string, Entry>;
  #shown: Recording | undefined;

  constructor(
    private readonly folder: DataFolder,
    url: string,
  ) {
    this.#name = `page-${digestOf(url)}`;
    this.#stored = new Map(folder.readJson<Entries>(this.#name));
  }

  get<Kind extends Head>(key: string): { readonly head: Kind; readonly bytes: Uint8Array } | null {
    const entry = this.#stored.get(key);
    const bytes = entry && this.folder.read(`body-${entry.body}`);
    return entry && bytes ? { head: entry.head as Kind, bytes } : null;
  }

  record(): Recording {
    return new Recording((recording) => {
      if (recording === this.#shown) this.#saver.changed();
    });
  }

  /** The page that made this recording has reached the screen. */
  keep(recording: Recording): void {
    if (recording.isPartial && this.#stored.size > 0) return;
    this.#shown = recording;
    const onDisk = new Set(this.folder.names("body-"));
    for (const [key, { body }] of recording.entries) if (onDisk.has(`body-${body}`)) recording.unsaved.delete(key);
    this.#saver.changed();
  }

  close(): Promise<void> {
    return this.#saver.close();
  }

  async #save(): Promise<boolean> {
    if (!this.#shown) return true;
    const { unsaved } = this.#shown;
    const entries = new Map(this.#shown.entries);
    const onDisk = new Set(this.folder.names("body-"));
    for (const [key, bytes] of [...unsaved]) {
      const name = `body-${entries.get(key)?.body}`;
      if (!onDisk.has(name) && !(await this.folder.write(name, bytes))) return false;
      if (unsaved.get(key) === bytes) unsaved.delete(key);
    }
    const isSame =
      entries.size === this.#stored.size &&
      [...entries].every(([key, { body }]) => this.#stored.get(key)?.body === body);
    if (!isSame && !(await this.folder.write(this.#name, JSON.stringify([...entries])))) return false;
    this.#stored = entries;
    await this.#removeUnused();
    return true;
  }

  /** A folder holds one page's copy, which keeps it within the limit. */
  async #removeUnused(): Promise<void> {
    const entries = [...this.#stored.values(), ...(this.#shown?.entries.values() ?? [])];
    const used = new Set([this.#name, ...entries.map(({ body }) => `body-${body}`)]);
    for (const name of [...this.folder.names("page-"), ...this.folder.names("body-")]) {
      if (!used.has(name)) await this.folder.remove(name);
    }
  }
}
