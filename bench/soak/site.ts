import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { builtPath } from "../../build/built";
import { projectRoot } from "../../build/project";
import { MIME_TYPES } from "../../shell/loading/root-folder.node.js";
import { encodePng } from "../../shell/node/png.node.js";

type Content = Uint8Array | string;

const FONTS = ["Arimo_400Regular", "Cousine_400Regular", "Tinos_700Bold"];

const demoFile = (name: string): Promise<Content> => readFile(join(projectRoot, "demo/pages", name));
const pageFile = (name: string): Promise<string> => readFile(join(import.meta.dirname, "pages", name), "utf8");

/** By a pattern of paths. The number in an address makes it a new one, and varies its content. */
const ROUTES: readonly [RegExp, (fresh: number, path: string) => Content | Promise<Content>][] = [
  [/^\/images\/\d+\.png$/, pngOf],
  [/^\/images\/\d+\.jpg$/, (fresh) => demoFile(`photo-${1 + (fresh % 3)}.jpg`)],
  [/^\/images\/\d+\.svg$/, svgOf],
  [/^\/fonts\/\d+\.ttf$/, (fresh) => readFile(builtPath(`fonts/${FONTS[fresh % FONTS.length]}.ttf`))],
  [/^\/news\/\d+\.json$/, (fresh) => JSON.stringify({ headline: `Story ${fresh}`, body: "and so on ".repeat(200) })],
  [/^\/film\.webm$/, () => demoFile("waves.webm")],
  [/^\/\w+\.(html|css|js)$/, async (fresh, path) => (await pageFile(path)).replaceAll("FRESH", String(fresh))],
];

/** Serves the soak's pages on loopback for as long as this process lives, and gives the origin. */
export async function serveSite(): Promise<string> {
  const server = createServer(async ({ url = "" }, response) => {
    const [path] = url.split("?");
    const make = ROUTES.find(([pattern]) => pattern.test(path))?.[1];
    if (!make) return void response.writeHead(404).end();
    const content = await make(Number(/\d+/.exec(url) ?? 0), path);
    // All of it may be cached, so that the cache fills.
    response.writeHead(200, { "content-type": MIME_TYPES[extname(path)] ?? "", "cache-control": "max-age=86400" });
    response.end(content);
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Sizes vary, as they must to fragment a heap. */
function pngOf(fresh: number): Promise<Content> {
  const [width, height] = [20 + (fresh % 97), 20 + (fresh % 89)];
  return encodePng({ width, height, data: new Uint8Array(width * height * 4).map((_, index) => index * fresh) });
}

function svgOf(fresh: number): Content {
  const shapes = `<circle cx="20" cy="20" r="18" fill="hsl(${fresh} 60% 70%)"/><text y="24">${fresh}</text>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40">${shapes}</svg>`;
}
