import type { CompositorMessage, PageMessage } from "../../layers/commit/messages";
import type { Page } from "./page";

/** Runs a page's frames when they are due, and carries their commits to the compositor. */
export class PageDriver {
  #hasRequestedFrame = false;
  #serial = 0;

  constructor(
    private readonly page: Page,
    private readonly compositor: MessagePort,
  ) {
    compositor.onmessage = ({ data }: MessageEvent<CompositorMessage>) => this.#receive(data);
  }

  /** Commits the page once all that it needs has arrived. Gives the serial of the newest commit. */
  async commitWhenLoaded(): Promise<number> {
    await this.page.finishLoading();
    this.#commit();
    return this.#serial;
  }

  /** From now on a change asks for a frame by itself. */
  followDisplay(): void {
    this.page.onChange = () => this.#requestFrame();
  }

  close(): void {
    this.compositor.close();
    this.page.close();
  }

  #requestFrame(): void {
    if (this.#hasRequestedFrame) return;
    this.#hasRequestedFrame = true;
    this.#send({ type: "request-frame" });
  }

  #receive(message: CompositorMessage): void {
    if (message.type === "scrolled") {
      this.page.tree.exports.noteScrollOffset(message.id, message.x, message.y, message.serial);
      return;
    }
    this.#hasRequestedFrame = false;
    this.page.time = message.time;
    this.#commit();
  }

  #commit(): void {
    const commit = this.page.updateRendering();
    if (!commit) return;
    this.#serial = commit.serial;
    this.#send({ type: "commit", commit }, [commit.words.buffer]);
    this.page.tree.collectGarbage();
  }

  #send(message: PageMessage, transfer: Transferable[] = []): void {
    this.compositor.postMessage(message, transfer);
  }
}
