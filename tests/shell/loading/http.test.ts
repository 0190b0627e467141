import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { fetchResource } from "../../../shell/loading/http/fetch-resource.node";
import { deadOrigin, serve } from "../../support/server";
import { fetchFrom, freshSignal, makeWeb, sourceOf, textFrom } from "./sources";

const load = (url: string) => fetchFrom(sourceOf(url));
const loadWithin = async (url: string, silence: number, total: number) =>
  fetchResource(await makeWeb().client(), { url, destination: "document", signal: freshSignal() }, null, {
    silence,
    total,
  });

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
  await expect(load(await deadOrigin())).rejects.toThrow("the connection was refused");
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

test("a compressed reply that is cut short is a failure, and not a shorter file", async () => {
  const whole = gzipSync(Buffer.from(Array.from({ length: 9999 }, (_, index) => index * index).join()));
  const origin = await serve((_, response) =>
    response.writeHead(200, { "content-encoding": "gzip" }).write(whole.subarray(0, 999), () => response.destroy()),
  );
  await expect(load(origin)).rejects.toThrow("the connection was cut");
});

test("a page's credentials serve its resources too, and stay out of its address", async () => {
  const origin = await serve((request, response) => response.end(request.headers.authorization));
  const source = sourceOf(`${origin.replace("//", "//me:p%40ss@")}/#top`);
  const { url } = await fetchFrom(source);
  expect([url, await textFrom(source.at(url), `${origin}/a.png`)]).toEqual([
    `${origin}/#top`,
    `Basic ${btoa("me:p@ss")}`,
  ]);
});

test.each([
  [303, "GET "],
  [307, "POST a=1"],
])("a form that is redirected by %i arrives as %s", async (status, arrived) => {
  const origin = await serve(async (request, response) => {
    if (request.url === "/") response.writeHead(status, { location: "/next" }).end();
    else response.end(`${request.method} ${await request.toArray()}`);
  });
  const form = { contentType: "text/plain", body: Buffer.from("a=1") };
  expect(await textFrom(sourceOf(origin), undefined, { form })).toBe(arrived);
});

test("the embedder's headers stop at a redirect to another origin, and so does the page's path", async () => {
  const other = await serve(({ headers }, response) => response.end(`${headers["x-key"]} ${headers.referer}`));
  const origin = await serve(({ url, headers }, response) =>
    url === "/away"
      ? response.writeHead(302, { location: other }).end()
      : response.end(`${headers["x-key"]} ${headers.referer}`),
  );
  const web = makeWeb({ headersFor: (to): Record<string, string> => (to === origin ? { "x-key": "1" } : {}) });
  const source = sourceOf(`${origin}/page`, undefined, web);
  expect(await textFrom(source, `${origin}/here`)).toBe(`1 ${origin}/page`);
  expect(await textFrom(source, `${origin}/away`)).toBe(`undefined ${origin}/`);
});
