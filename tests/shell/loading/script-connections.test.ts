import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createGzip } from "node:zlib";
import { expect, test, vi } from "vitest";
import { WebSocketServer } from "ws";
import type { SocketEvent } from "../../../document/loading/network";
import { PageConnections } from "../../../shell/navigation/page-connections";
import { makeFolder } from "../../support/folder";
import { deadOrigin, listen, serve } from "../../support/server";
import { readAll, requestFrom, sourceOf, textFrom } from "./sources";

test("a script's request is one exchange: its method, headers and body go out, and a redirect comes back", async () => {
  const origin = await serve(async (request, response) => {
    response.writeHead(302, { location: "/next" });
    response.end(`${request.method} ${request.headers["x-a"]} ${await request.toArray()}`);
  });
  const headers = [
    ["x-a", "1"],
    ["x-a", "2"],
  ] as const;
  const response = await requestFrom(sourceOf(origin), origin, { method: "PUT", headers, body: Buffer.from("data") });
  expect([response.status, await readAll(response)]).toEqual([302, "PUT 1, 2 data"]);
  expect(response.headers).toContainEqual(["location", "/next"]);
});

test("a compressed stream arrives part by part, and a cut in it is an error", async () => {
  const gzip = createGzip();
  let reply: ServerResponse | undefined;
  const origin = await serve((_, response) => {
    reply = gzip.pipe(response.writeHead(200, { "content-type": "text/event-stream", "content-encoding": "gzip" }));
  });
  const send = (text: string) => gzip.write(text, () => gzip.flush());
  send("one");
  const response = await requestFrom(sourceOf(origin), origin);
  expect(String(await response.read())).toBe("one");
  send("two");
  expect(String(await response.read())).toBe("two");
  reply?.destroy();
  await expect(response.read()).rejects.toThrow("the connection was cut");
});

test("a local page's script reads its root folder and nothing above it", async () => {
  const folder = makeFolder({ "site/index.html": "", "site/data.json": "[1]", "above.json": "[2]" });
  const source = sourceOf(join(folder, "site"));
  const read = (name: string) => requestFrom(source, pathToFileURL(join(folder, name)).href);
  expect(await readAll(await read("site/data.json"))).toBe("[1]");
  await expect(read("above.json")).rejects.toThrow("no such file inside the root");
  await expect(requestFrom(source.at("http://sign.test/"), source.url)).rejects.toThrow("may not read local files");
});

test("a page that closes lets go of its streams", async () => {
  let closed: Promise<unknown> | undefined;
  const url = await serve((_, response) => {
    closed = once(response, "close");
    response.write("start");
  });
  const connections = new PageConnections();
  await connections.request(1, sourceOf(url), { url, method: "GET", headers: [], credentials: true });
  connections.close();
  await expect(closed).resolves.toEqual([]);
});

test("a WebSocket carries the page's origin and cookies, and text and bytes both ways", async () => {
  const server = createServer((_, response) => response.setHeader("set-cookie", "id=7").end());
  new WebSocketServer({ server }).on("connection", (socket, { headers }) => {
    socket.send(`${headers.origin} ${headers.cookie}`);
    socket.on("message", (data) => socket.send(data, () => socket.close(4000, "done")));
  });
  const host = `127.0.0.1:${await listen(server)}`;
  const source = sourceOf(`http://${host}/`);
  await textFrom(source);
  const events: SocketEvent[] = [];
  const socket = await source.openSocket(`ws://${host}/`, ["chat"], (event) => {
    if (events.push(event) === 1) socket.send(Uint8Array.of(1, 2));
  });
  await vi.waitFor(() => expect(events).toHaveLength(4), 20_000);
  expect(events).toEqual([
    { type: "open", protocol: "chat", extensions: "" },
    { type: "message", data: `http://${host} id=7` },
    { type: "message", data: Uint8Array.of(1, 2) },
    { type: "close", code: 4000, reason: "done", wasClean: true },
  ]);
});

test("a WebSocket that is refused says why, and closes", async () => {
  const origin = await deadOrigin();
  const events: SocketEvent[] = [];
  await sourceOf(origin).openSocket(origin.replace("http", "ws"), [], (event) => events.push(event));
  await vi.waitFor(() => expect(events).toHaveLength(2), 20_000);
  expect(events).toMatchObject([{ cause: "the connection was refused" }, { code: 1006, wasClean: false }]);
});
