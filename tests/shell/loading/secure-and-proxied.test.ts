import { createServer } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { connect } from "node:net";
import { afterEach, expect, test, vi } from "vitest";
import { makeCertificate } from "../../support/certificate";
import { listen, serve } from "../../support/server";
import { makeWeb, sourceOf, textFrom } from "./sources";

afterEach(() => vi.unstubAllEnvs());

const serveSecurely = (identity: object) =>
  listen(createSecureServer(identity, (_, response) => response.end("secret")));
const load = (url: string, certificateAuthority?: string) =>
  textFrom(sourceOf(url, undefined, makeWeb({ certificateAuthority })));

/** It joins every tunnel to `port` on loopback, and answers plain requests itself. */
async function useProxy(port: number | null): Promise<string[]> {
  const seen: string[] = [];
  const proxy = createServer(({ url, headers }, response) => response.end(`${url} ${headers["proxy-authorization"]}`));
  proxy.on("connect", ({ url, headers }, socket) => {
    seen.push(`${url} ${headers["proxy-authorization"]}`);
    if (port === null) return void socket.end("HTTP/1.1 403 Forbidden\r\n\r\n");
    socket.on("error", () => {}).write("HTTP/1.1 200 OK\r\n\r\n");
    socket
      .pipe(connect(port, "127.0.0.1"))
      .on("error", () => {})
      .pipe(socket);
  });
  const address = `http://me:pw@127.0.0.1:${await listen(proxy)}`;
  for (const name of ["http_proxy", "https_proxy"]) vi.stubEnv(name, address);
  for (const name of ["no_proxy", "NO_PROXY"]) vi.stubEnv(name, "");
  return seen;
}

test("a certificate counts only if its authority is trusted", async () => {
  const identity = makeCertificate("localhost");
  const url = `https://localhost:${await serveSecurely(identity)}/`;
  await expect(load(url)).rejects.toThrow("no authority that is trusted");
  expect(await load(url, identity.cert)).toBe("secret");
});

test.each([
  [makeCertificate("elsewhere.test"), "for another host"],
  [makeCertificate("localhost", "20010101000000Z"), "has expired"],
])("a bad certificate is named (%#)", async (identity, cause) => {
  await expect(load(`https://localhost:${await serveSecurely(identity)}/`, identity.cert)).rejects.toThrow(cause);
});

test("plain HTTP goes to the environment's proxy, except on loopback", async () => {
  await useProxy(null);
  expect(await load("http://sign.test/a?b")).toBe(`http://sign.test/a?b Basic ${btoa("me:pw")}`);
  expect(await load(await serve((_, response) => response.end("direct")))).toBe("direct");
});

test("HTTPS goes through a tunnel, and is still verified", async () => {
  const identity = makeCertificate("sign.test");
  const seen = await useProxy(await serveSecurely(identity));
  expect(await load("https://sign.test/", identity.cert)).toBe("secret");
  expect(seen).toEqual([`sign.test:443 Basic ${btoa("me:pw")}`]);
  await expect(load("https://other.test/", identity.cert)).rejects.toThrow("for another host");
});

test("a proxy's refusal is named", async () => {
  await useProxy(null);
  await expect(load("https://sign.test/")).rejects.toThrow("the proxy answered 403 Forbidden");
});
