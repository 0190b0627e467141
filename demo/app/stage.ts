import { causeOf } from "../../document/loading/diagnostics";
import { CanvasView } from "../../shell/browser/canvas-view.browser";
import { BrowserPageSource } from "../../shell/loading/page-source.browser";
import type { CompositorName } from "../../shell/view";
import { byId, create } from "./elements";
import { FrameMeter } from "./frame-meter";

const KIOSK_WIDTH = 1920;

/** A view on a canvas of its own. Another compositor gets another stage. */
export class Stage {
  readonly view: CanvasView;
  readonly meter: FrameMeter;
  #isClosed = false;

  constructor(compositor?: CompositorName) {
    const canvas = create("canvas");
    canvas.ariaLabel = "The kiosk page, as Vitrine draws it";
    byId("screen").replaceChildren(canvas);
    this.view = new CanvasView(canvas, { pageWidth: KIOSK_WIDTH, compositor, onWarning: (line) => this.#say(line) });
    this.meter = new FrameMeter(this.view);
  }

  async load(url: string, html: string): Promise<void> {
    this.#say("");
    await this.view.load(url, () => new BrowserPageSource(url, html), true);
  }

  /** Runs something that needs the view, and shows why if it fails. */
  async attempt(work: (stage: Stage) => Promise<unknown>): Promise<void> {
    await work(this).catch((error: unknown) => this.#say(causeOf(error)));
  }

  close(): void {
    this.#isClosed = true;
    void this.view.close();
  }

  #say(line: string): void {
    if (!this.#isClosed) byId("message").textContent = line;
  }
}
