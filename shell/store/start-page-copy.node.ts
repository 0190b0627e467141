import type { PageSource } from "../loading/page-source";
import type { Trip } from "../navigation/navigator";
import type { Visit } from "../navigation/open-page";
import { CopyingSource } from "./copying-source.node";
import type { PageCopy } from "./page-copy.node";

/** The two ways to the start page: through the web while it is copied, and through that copy. */
export class StartPageCopy {
  constructor(private readonly copy: PageCopy) {}

  recording(source: PageSource): PageSource {
    return new CopyingSource(source, this.copy);
  }

  /** Null if there is no copy. Trust goes by where the document came from, as it did when it was stored. */
  replaying(toStart: Trip): Trip | null {
    const document = CopyingSource.storedDocument(this.copy);
    const visit = (url: string): Visit => {
      const { source, start } = toStart.visit();
      return { source: source.at(url), start };
    };
    return document && { ...toStart, document, visit: () => visit(document.url) };
  }
}
