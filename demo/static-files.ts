import type { RequestListener } from "node:http";
import { extname } from "node:path";
import { MIME_TYPES, RootFolder } from "../shell/loading/root-folder.node.js";

const TYPES: Record<string, string> = { ...MIME_TYPES, ".js": "text/javascript", ".wasm": "application/wasm" };

/** With these a page may share memory between threads, and Vitrine rasterizes on every core. */
const ISOLATION = { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" };

export function staticFiles(folder: string, isIsolated: boolean): RequestListener {
  const root = new RootFolder(folder);
  return async ({ url = "/" }, response) => {
    const path = url.split("?")[0].replace(/\/$/, "/index.html");
    const file = await root.read(`file://${path}`).catch(() => null);
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    if (file) response.writeHead(200, { "content-type": type, ...(isIsolated && ISOLATION) }).end(file.bytes);
    else response.writeHead(404).end();
  };
}
