import { readFile } from "node:fs/promises";
import type { RequestListener } from "node:http";
import { extname, join } from "node:path";
import { text } from "node:stream/consumers";
import type { Browser } from "playwright-core";
import type { View } from "../../shell/index.node";
import { MIME_TYPES } from "../../shell/loading/root-folder.node";
import { Picture } from "../support/picture";

/** The same user, at Vitrine or at Chromium. */
export interface Visitor {
  evaluate(source: string): Promise<unknown>;
  mouse(phase: "down" | "move" | "up", x: number, y: number): Promise<void>;
  press(key: string): Promise<void>;
  /** Lets animations end. */
  wait(): Promise<void>;
  screenshot(): Promise<Picture>;
}

export type Step = (visitor: Visitor) => Promise<void>;

export const SIZE = { width: 800, height: 600 };
const PAUSE = 600;

export function vitrineVisitor(view: View): Visitor {
  return {
    evaluate: (source) => view.evaluate(source),
    mouse: (phase, x, y) => view.sendInput({ type: "pointer", phase, x, y }),
    async press(key) {
      for (const phase of ["down", "up"] as const) await view.sendInput({ type: "key", phase, key });
    },
    wait: () => view.advance(PAUSE),
    screenshot: async () => Picture.fromPng(await view.screenshot()),
  };
}

export async function chromiumVisitor(browser: Browser, url: string): Promise<Visitor> {
  const page = await browser.newPage({ viewport: SIZE });
  await page.goto(url);
  // Counted in frames, so that a slow machine waits longer.
  const frames = `(async () => { for (let i = 0; i < ${(PAUSE * 60) / 1000}; i++) await new Promise(requestAnimationFrame); })()`;
  return {
    evaluate: (source) => page.evaluate(source),
    mouse: (phase, x, y) => (phase === "move" ? page.mouse.move(x, y) : page.mouse[phase]()),
    press: (key) => page.keyboard.press(key),
    wait: () => page.evaluate(frames),
    screenshot: async () => Picture.fromPng(await page.screenshot()),
  };
}

/** In the middle of the first element that matches, and from there sideways. */
export function drag(selector: string, distance: number): Step {
  return async (visitor) => {
    const middle = `(({ x, y, width, height }) => [x + width / 2, y + height / 2].map(Math.round))`;
    const [x, y] = (await visitor.evaluate(
      `${middle}(document.querySelector(${JSON.stringify(selector)}).getBoundingClientRect())`,
    )) as number[];
    await visitor.mouse("move", x, y);
    await visitor.mouse("down", x, y);
    for (let step = 1; step <= 5 && distance !== 0; step++) await visitor.mouse("move", x + (distance * step) / 5, y);
    await visitor.mouse("up", x + distance, y);
    await visitor.wait();
  };
}

export const click = (selector: string): Step => drag(selector, 0);

export function type(text: string): Step {
  return async (visitor) => {
    for (const key of text) await visitor.press(key === "\n" ? "Enter" : key);
  };
}

/** Serves `folder`, with `packages` under /npm/. /echo makes a list item of the `name` that it is sent. */
export function siteOf(folder: string, packages: string): RequestListener {
  return async (request, response) => {
    const { pathname, search } = new URL(request.url ?? "/", "http://site");
    if (pathname === "/echo") {
      const name = new URLSearchParams(search || (await text(request))).get("name")?.replace(/\W/g, "");
      response.writeHead(200, { "content-type": "text/html" }).end(`<li>${name}</li>`);
      return;
    }
    const file = pathname.startsWith("/npm/")
      ? join(packages, "node_modules", pathname.slice(5))
      : join(folder, pathname);
    const body = await readFile(file).catch(() => null);
    response.writeHead(body ? 200 : 404, { "content-type": MIME_TYPES[extname(file)] ?? "" }).end(body);
  };
}
