import { displayTime } from "../../layers/clock";
import type { CompositorMessage, PageMessage } from "../../layers/commit/messages";
import type { Page } from "./page";

const MAX_TIMER_DELAY = 2 ** 31 - 1;

/** Runs a page's frames when they are due, and carries their commits to the compositor. */
export class PageDriver {
  #hasRequestedFrame = false;
  #isClosed = false;
  #serial = 0;
  #followsDisplay = false;
  #wakeUp: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly page: Page,
    private readonly compositor: MessagePort,
  ) {
    compositor.onmessage = ({ data }: MessageEvent<CompositorMessage>) => this.#receive(data);
    page.input.onHoldPointer = (id) => this.#send({ type: "hold-pointer", id });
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
    this.#followsDisplay = true;
    this.#scheduleAnimations();
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#wakeUp);
    this.compositor.close();
    this.page.close();
  }

  #requestFrame(): void {
    if (this.#hasRequestedFrame) return;
    this.#hasRequestedFrame = true;
    this.#send({ type: "request-frame" });
  }

  /** The page sleeps through what the compositor animates, and through the rests of its own animations. */
  #scheduleAnimations(): void {
    clearTimeout(this.#wakeUp);
    const wait = this.page.scripts?.wantsFrame() ? 0 : this.page.styles.animations.nextChange - this.page.time;
    if (!this.#followsDisplay || wait === Number.POSITIVE_INFINITY) return;
    // After the commit that is being made, so that the frame which answers is a later one.
    if (wait <= 0) queueMicrotask(() => this.#requestFrame());
    else this.#wakeUp = setTimeout(() => this.#requestFrame(), Math.min(wait, MAX_TIMER_DELAY));
  }

  #receive(message: CompositorMessage): void {
    if (message.type === "scrolled") {
      this.page.input.noteScroll(message.id, message.x, message.y, message.serial);
      return;
    }
    if (message.type === "input") {
      // A transition that it starts must not count from the last frame, which may be long ago.
      if (this.#followsDisplay) this.page.time = Math.max(this.page.time, displayTime());
      this.page.input.handle(message.input);
      this.page.onChange();
      return;
    }
    this.page.time = Math.max(this.page.time, message.time);
    const { scripts } = this.page;
    // A fault of the engine must end the thread, and not pass for a rejection that the page left unhandled.
    if (scripts) void scripts.runFrame(message.time).finally(() => queueMicrotask(() => this.#finishFrame()));
    else this.#finishFrame();
  }

  /** What scripts changed during the frame is in its commit, and needs no other. */
  #finishFrame(): void {
    this.#hasRequestedFrame = false;
    if (!this.#isClosed) this.#commit();
  }

  #commit(): void {
    const commit = this.page.updateRendering();
    this.#scheduleAnimations();
    if (commit) {
      this.#serial = commit.serial;
      const canvases = commit.canvases?.map(({ content }) => ("list" in content ? content.list : content.pixels));
      const buffers = [commit.words, ...(canvases ?? [])].map(({ buffer }) => buffer);
      this.#send({ type: "commit", commit }, buffers);
    }
    this.page.endFrame();
  }

  #send(message: PageMessage, transfer: Transferable[] = []): void {
    this.compositor.postMessage(message, transfer);
  }
}
