import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { MIME_TYPES, RootFolder } from "../../shell/loading/root-folder.node.js";

export interface ServedFolder {
  /** Ends in a slash. */
  readonly url: string;
  close(): void;
}

/** On loopback. `edit` sees every request, and may change the file that answers it; a missing one is empty. */
export async function serveFolder(folder: string, edit: (path: string, file: Buffer) => Buffer): Promise<ServedFolder> {
  const root = new RootFolder(folder);
  const server = createServer(async ({ url = "/" }, response) => {
    const [path] = url.split("?");
    const file = await root.read(`file://${path}`).catch(() => null);
    const type = MIME_TYPES[extname(path)] ?? "application/octet-stream";
    response.writeHead(file ? 200 : 404, { "content-type": type }).end(edit(path, Buffer.from(file?.bytes ?? [])));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
