import { IndexedList, itemsOf } from "../bindings/exotic-objects";
import { expose } from "../bindings/interfaces";

const WRITE = Symbol("write");

/** https://drafts.csswg.org/cssom/#the-medialist-interface */
class MediaList extends IndexedList<string> {
  declare [WRITE]: (text: string) => void;

  get mediaText(): string {
    return itemsOf(this).join(", ");
  }
  set mediaText(text: string) {
    this[WRITE](text);
  }
  appendMedium(medium: string): void {
    this[WRITE]([...new Set([...itemsOf(this), medium])].join(", "));
  }
  deleteMedium(medium: string): void {
    this[WRITE](
      itemsOf(this)
        .filter((other) => other !== medium)
        .join(", "),
    );
  }
}

export function mediaListOf(read: () => string, write: (text: string) => void): object {
  const queries = (): string[] =>
    read()
      .split(",")
      .map((query) => query.trim())
      .filter(Boolean);
  return Object.assign(new MediaList(queries), { [WRITE]: write });
}

expose({ MediaList });
