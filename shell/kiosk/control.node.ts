import { setTimeout as sleep } from "node:timers/promises";
import { inDevicePixels } from "../../document/page/viewport";
import type { NodeView } from "../node/node-view.node";
import type { ControlRequest } from "./control-socket.node";
import type { Kiosk } from "./kiosk.node";

/** The frame rate is counted when it is asked for, so that a still page costs no timer. */
const COUNTING_MS = 1000;

export interface KioskStats {
  readonly url: string;
  readonly backend: string;
  readonly compositor: string;
  readonly width: number;
  readonly height: number;
  readonly framesPerSecond: number;
  /** These two since the start. */
  readonly frames: number;
  readonly droppedFrames: number;
  readonly layers: number;
  /** In bytes. */
  readonly memory: { readonly resident: number; readonly tiles: number; readonly images: number };
  readonly uptimeSeconds: number;
}

/** Does what `vitrine ctl` asks. */
export async function control(kiosk: Kiosk, quit: () => void, { command, argument }: ControlRequest): Promise<unknown> {
  const { view } = kiosk;
  switch (command) {
    case "open":
      if (typeof argument !== "string") throw new Error("open needs a page");
      return kiosk.open(argument);
    case "reload":
      return kiosk.reload();
    case "back":
    case "forward":
      if (!(await view[command]())) throw new Error(`There is no page to go ${command} to`);
      return;
    case "screenshot":
      return Buffer.from(await view.screenshot()).toString("base64");
    case "stats":
      return measure(view);
    case "ping":
      await Promise.all([view.threads.page.call("catchUp"), view.threads.compositor.call("stats")]);
      return;
    case "quit":
      return void setImmediate(quit);
    default:
      throw new Error(`There is no command ${command}`);
  }
}

/** It asks only the compositor, which answers while the page is stuck. */
async function measure({ threads, url }: NodeView): Promise<KioskStats> {
  const before = await threads.compositor.call("stats");
  const start = performance.now();
  await sleep(COUNTING_MS);
  const { renderer, work, layers, tileBytes, imageBytes } = await threads.compositor.call("stats");
  return {
    url,
    backend: threads.display?.backend ?? "",
    compositor: renderer,
    ...inDevicePixels(threads.viewport),
    framesPerSecond: Math.round(((work.frames - before.work.frames) * 10_000) / (performance.now() - start)) / 10,
    frames: work.frames,
    droppedFrames: work.droppedFrames,
    layers: layers.length,
    memory: { resident: process.memoryUsage.rss(), tiles: tileBytes, images: imageBytes },
    uptimeSeconds: Math.round(process.uptime()),
  };
}
