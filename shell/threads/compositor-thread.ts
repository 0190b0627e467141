import { Compositor } from "../../compositor/compositor";
import type { CompositorOptions } from "../../compositor/options";
import { inDevicePixels, type Viewport } from "../../document/page/viewport";
import type { Backend, Display, Input } from "../../platform-backends/backend";
import { Channel, moved } from "./channel";
import type { CompositorHost, CompositorService } from "./protocol";

export type DisplaySize = Pick<Display, "width" | "height" | "scale">;

/** What differs between Node and a browser. */
export interface CompositorParts
  extends Pick<CompositorOptions, "rasterModule" | "rasterThreads" | "imageDecoder" | "videoDecoder"> {
  readonly backend: Backend & { resize(size: DisplaySize): void; sendInput(event: Input): void };
}

export type MakeParts = (size: DisplaySize) => CompositorParts;

/** The compositor's thread. The shell waits for `start` before it asks for anything else. */
export function serveCompositor(port: MessagePort, makeParts: MakeParts): void {
  let parts: CompositorParts;
  let compositor: Compositor;
  let isLive = false;

  const service: CompositorService = {
    async start(settings) {
      isLive = settings.isLive;
      parts = makeParts(displaySizeOf(settings.viewport));
      compositor = await Compositor.create({
        ...parts,
        renderer: settings.renderer,
        manualClock: !isLive,
        events: {
          warning: (line) => shell.notify("warn", line),
          pageFailed: (reason) => shell.notify("pageFailed", reason),
        },
      });
    },
    openPage(page) {
      compositor.openPage(page);
      if (!isLive) compositor.setTime(0);
      return compositor.stats();
    },
    resize: (viewport) => parts.backend.resize(displaySizeOf(viewport)),
    setTime: (time) => compositor.setTime(time),
    input: (event) => parts.backend.sendInput(event),
    async screenshot(serial) {
      const { width, height, data } = await compositor.screenshot(serial);
      return { width, height, data: moved(data) };
    },
    stats: () => compositor.stats(),
    takeTrace: (goesOn) => compositor.takeTrace(goesOn),
    stop: () => compositor?.close(),
  };
  const shell = new Channel<CompositorHost>(port, service);
}

function displaySizeOf(viewport: Viewport): DisplaySize {
  return { ...inDevicePixels(viewport), scale: viewport.scale };
}
