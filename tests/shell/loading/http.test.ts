import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { fetchOverHttp } from "../../../shell/loading/http.node";
import { NodePageSource } from "../../../shell/loading/page-source.node";
import { serve } from "../../support/server";

const load = (url: string) => new NodePageSource(url).fetch(url, "document");
const loadWithin = (url: string, silence: number, total: number) =>
  fetchOverHttp(url, "document", new AbortController().signal, { silence, total });

test.each([
  ["gzip", gzipSync],
  ["deflate", deflateSync],
  ["deflate", deflateRawSync],
  ["br", brotliCompressSync],
])("reads a reply in %s", async (encoding, compress) => {
  const origin = await serve((_, response) => {
    response
      .writeHead(200, { "content-encoding": encoding, "content-type": 'Text/HTML; charset="latin1"' })
      .end(compress("hello"));
  });
  const { bytes, mimeType, charset } = await load(origin);
  expect([Buffer.from(bytes).toString(), mimeType, charset]).toEqual(["hello", "text/html", "latin1"]);
});

test("a redirect changes the resource's URL, and credentials stay with their origin", async () => {
  const seen: (string | undefined)[] = [];
  const other = await serve((request, response) => response.end(String(seen.push(request.headers.authorization))));
  const origin = await serve((request, response) => {
    seen.push(request.headers.authorization);
    response.writeHead(302, { location: request.url === "/" ? "/next" : `${other}/end` }).end();
  });
  expect((await load(origin.replace("//", "//me:secret@"))).url).toBe(`${other}/end`);
  expect(seen).toEqual([`Basic ${btoa("me:secret")}`, `Basic ${btoa("me:secret")}`, undefined]);
});

test.each([
  [302, { location: "/" }, /limit of 20 redirects/],
  [302, { location: import.meta.url }, /not http/],
  [404, {}, /answered 404 Not Found/],
  [200, { "content-encoding": "gzip" }, /gzip compression is damaged/],
  [200, { "content-length": "9999999999" }, /limit of \d+ bytes/],
])("status %i with %o names its cause", async (status, headers, cause) => {
  await expect(load(await serve((_, response) => response.writeHead(status, headers).end("body")))).rejects.toThrow(
    cause,
  );
});

test("a reply that is cut short is a failure", async () => {
  const origin = await serve((_, response) =>
    response.writeHead(200, { "content-length": 99 }).write("half", () => response.destroy()),
  );
  await expect(load(origin)).rejects.toThrow("the connection was cut");
});

test("a refused connection is named", async () => {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  await expect(load(`http://127.0.0.1:${port}/`)).rejects.toThrow("the connection was refused");
});

test("a server that is silent, before its headers or after, is given up", async () => {
  const origin = await serve((request, response) => request.url === "/later" && response.write("start"));
  for (const path of ["/", "/later"])
    await expect(loadWithin(origin + path, 100, 60_000)).rejects.toThrow(/silent for the limit/);
});

test("a reply that trickles for ever is given up", async () => {
  const origin = await serve((_, response) => {
    const timer = setInterval(() => response.write("."), 10);
    response.on("close", () => clearInterval(timer));
  });
  await expect(loadWithin(origin, 60_000, 200)).rejects.toThrow(/limit of 0.2 s for a load/);
});
