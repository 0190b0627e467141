import { Compositor } from "../../compositor/compositor";
import type { CompositorOptions } from "../../compositor/options";
import { toDisplay } from "../../compositor/rotation";
import { inDevicePixels, type Viewport } from "../../document/page/viewport";
import { mapPoint } from "../../layers/geometry/homography";
import type { Backend, BackendListener, BackendOptions, Display, Input } from "../../platform-backends/backend";
import { Channel, moved } from "./channel";
import { Overlays } from "./overlays";
import type { CompositorHost, CompositorService, CompositorSettings, OpenedDisplay } from "./protocol";

const ACTIVITY_INTERVAL_MS = 250;

type DisplaySize = Pick<Display, "width" | "height" | "scale">;

/** What differs between Node and a browser. */
export interface CompositorParts
  extends Pick<CompositorOptions, "rasterModule" | "rasterThreads" | "imageDecoder" | "videoDecoder"> {
  /** Where no display decides the size, it can be resized. */
  readonly backend: Backend & { resize?(size: DisplaySize): void };
  readonly name: string;
  readonly reason?: string;
}

export type MakeParts = (
  settings: CompositorSettings,
  events: Pick<BackendOptions, "warn" | "end">,
) => Promise<CompositorParts>;

/** The compositor's thread. The shell waits for `start` before it asks for anything else. */
export function serveCompositor(port: MessagePort, makeParts: MakeParts): Pick<CompositorService, "stop"> {
  let settings: CompositorSettings;
  let parts: CompositorParts;
  let compositor: Compositor;
  let listener: BackendListener;
  let overlays: Overlays | undefined;
  let lastActivity = Number.NEGATIVE_INFINITY;

  const warn = (line: string): void => shell.notify("warn", line);
  const viewportOf = ({ width, height, scale: own }: Display): Viewport => {
    const scale = settings.display?.scale ?? own;
    return { width: width / scale, height: height / scale, scale };
  };
  const noteInput = (input: Input): void => {
    overlays?.follow(input);
    if (!settings.display || performance.now() - lastActivity < ACTIVITY_INTERVAL_MS) return;
    lastActivity = performance.now();
    shell.notify("userActive");
  };

  const service: CompositorService = {
    async start(given): Promise<OpenedDisplay> {
      settings = given;
      const { renderer, isLive, background, display } = settings;
      parts = await makeParts(settings, { warn, end: (failure) => shell.notify("displayEnded", failure) });
      compositor = await Compositor.create({
        ...parts,
        backend: overheard(parts.backend, (heard) => {
          listener = heard;
        }),
        renderer,
        background,
        rotation: display?.rotate,
        manualClock: !isLive,
        events: {
          warning: warn,
          pageFailed: (reason) => shell.notify("pageFailed", reason),
          displayChanged: (changed) => display && shell.notify("displayChanged", viewportOf(changed)),
          input: noteInput,
        },
      });
      if (display)
        overlays = new Overlays(compositor, { cursor: parts.backend.needsCursor, stats: display.showsStats });
      return { viewport: viewportOf(compositor.display), backend: parts.name, reason: parts.reason };
    },
    openPage(page) {
      compositor.openPage(page);
      if (!settings.isLive) compositor.setTime(0);
      return compositor.stats();
    },
    resize: (viewport) => parts.backend.resize?.(displaySizeOf(viewport)),
    setTime: (time) => compositor.setTime(time),
    input(event) {
      if (!("x" in event)) return listener.input(event);
      const [x, y] = mapPoint(toDisplay(compositor.display, settings.display?.rotate ?? 0), event.x, event.y);
      listener.input({ ...event, x, y });
    },
    inspect: (inspection) => compositor.inspect(inspection),
    async screenshot(serial) {
      const { width, height, data } = await compositor.screenshot(serial);
      return { width, height, data: moved(data) };
    },
    stats: () => compositor.stats(),
    ping() {},
    takeTrace: (goesOn) => compositor.takeTrace(goesOn),
    stop() {
      overlays?.close();
      compositor?.close();
    },
  };
  const shell = new Channel<CompositorHost>(port, service);
  return service;
}

export function displaySizeOf(viewport: Viewport): DisplaySize {
  return { ...inDevicePixels(viewport), scale: viewport.scale };
}

/** Gives the backend's listener away, so that the embedder's input can take the same way as the backend's. */
function overheard(backend: Backend, onListen: (listener: BackendListener) => void): Backend {
  return {
    get display(): Display {
      return backend.display;
    },
    surfaces: backend.surfaces,
    listen(listener): void {
      onListen(listener);
      backend.listen(listener);
    },
    close: () => backend.close(),
  };
}
