import type { Commit } from "../layers/commit/commit";
import { InvalidCommit } from "../layers/commit/commit-words";
import type { PageMessage, PagePort } from "../layers/commit/messages";
import type { Input } from "../layers/input";
import { ScrollGestures } from "../layers/scrolling/scroll-gestures";
import { Scene } from "./scene";
import type { Services } from "./services";

export interface PageEvents {
  committed(): void;
  /** The picture may have changed for some other reason. */
  changed(): void;
  frameRequested(): void;
}

/** The compositor's end of one page: it takes the page's messages into a scene, and tells it of frames and input. */
export class PageLink {
  readonly scene: Scene;
  /** Of the latest commit. */
  serial = 0;
  wantsFrame = false;
  /** Why the page is no longer heard. */
  closedBecause: string | null = null;
  private readonly gestures: ScrollGestures;

  constructor(
    private readonly port: PagePort,
    private readonly services: Services,
    private readonly events: PageEvents,
  ) {
    this.scene = new Scene(services, () => events.changed());
    this.gestures = new ScrollGestures(this.scene.tree, this.scene.spaces);
    port.addEventListener("message", ({ data }) => this.receive(data));
    port.start();
  }

  get hasCommitted(): boolean {
    return this.serial > 0;
  }

  beginFrame(time: number): void {
    this.wantsFrame = false;
    this.port.postMessage({ type: "begin-frame", time });
  }

  /** Scrolls by it, and passes on what is left for the page. */
  input(input: Input): void {
    const { forPage, hasScrolled } = this.gestures.handle(input, this.services.now());
    this.reportScrolling();
    if (forPage) {
      this.port.postMessage({ type: "input", input: forPage });
      this.services.options.events.input?.(forPage);
    }
    if (hasScrolled) this.events.changed();
  }

  reportScrolling(): void {
    for (const position of this.scene.tree.scrolling.all) {
      if (!position.isNews) continue;
      position.isNews = false;
      const { shownX: x, shownY: y, scroller } = position;
      this.port.postMessage({ type: "scrolled", id: scroller.id, x, y, serial: this.serial });
    }
  }

  close(): void {
    this.hangUp("the page was closed");
    this.scene.dispose();
  }

  private hangUp(reason: string): void {
    this.closedBecause ??= reason;
    this.wantsFrame = false;
    this.port.close();
  }

  private receive(message: PageMessage): void {
    if (this.closedBecause) return;
    if (message.type === "commit") this.apply(message.commit);
    else if (message.type === "hold-pointer") this.gestures.hold(message.id);
    else {
      this.wantsFrame = true;
      this.events.frameRequested();
    }
  }

  private apply(commit: Commit): void {
    const { work, timer, options } = this.services;
    try {
      timer.time("commit", () => this.scene.apply(commit, this.services.now()));
      this.serial = commit.serial;
      work.commits++;
    } catch (error) {
      if (!(error instanceof InvalidCommit)) throw error;
      this.hangUp(error.message);
      options.events.pageFailed(error.message);
    }
    this.events.committed();
  }
}
