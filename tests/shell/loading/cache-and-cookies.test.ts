import { expect, test } from "vitest";
import { serve } from "../../support/server";
import { readAll, requestFrom, sourceOf, textFrom } from "./sources";

/** Each reply has a new body, unless the request's validator matches. */
async function serveCounting(headers: Record<string, string>, padding = 0) {
  const statuses: number[] = [];
  const origin = await serve((request, response) => {
    const status = headers.etag && request.headers["if-none-match"] === headers.etag ? 304 : 200;
    response.writeHead(status, headers).end(String(statuses.push(status)).padEnd(padding));
  });
  return { origin, statuses, source: sourceOf(origin) };
}

test.each([
  [{ "cache-control": "max-age=999" }, ["1", "1"], [200]],
  [{ etag: '"a"' }, ["1", "1"], [200, 304]],
  [{ etag: '"a"', "cache-control": "no-store" }, ["1", "2"], [200, 200]],
  [{ "last-modified": "Sat, 01 Jan 2000 00:00:00 GMT" }, ["1", "2"], [200, 200]],
])("a reply with %o is used again as far as that allows", async (headers, bodies, wanted) => {
  const { source, statuses } = await serveCounting(headers);
  expect([[await textFrom(source), await textFrom(source)], statuses]).toEqual([bodies, wanted]);
});

test("a reload asks the server even about a fresh copy, and a POST drops the copy", async () => {
  const { source, statuses } = await serveCounting({ etag: '"a"', "cache-control": "max-age=999" });
  await textFrom(source);
  expect(await textFrom(source, undefined, { revalidate: true })).toBe("1");
  await readAll(await requestFrom(source, source.url, { method: "POST" }));
  expect([await textFrom(source), statuses]).toEqual(["4", [200, 304, 200, 200]]);
});

test("the cache is bounded, and forgets its least recently used reply", async () => {
  const { source, origin, statuses } = await serveCounting({ "cache-control": "max-age=999" }, 3 << 20);
  for (const name of "abcdeafa") await textFrom(source, `${origin}/${name}`);
  expect(statuses).toHaveLength(6);
  await textFrom(source, `${origin}/b`);
  expect(statuses).toHaveLength(7);
});

const serveCookies = () =>
  serve(({ url, headers }, response) => {
    if (url !== "/login") return response.end(headers.cookie ?? "");
    const cookies = ["open=1", "hidden=2; HttpOnly", "strict=3; SameSite=Strict"];
    response.writeHead(302, { location: "/", "set-cookie": cookies }).end();
  });

test("cookies are kept across a redirect, and scripts see only their share", async () => {
  const origin = await serveCookies();
  const source = sourceOf(`${origin}/login`);
  expect(await textFrom(source)).toBe("open=1; hidden=2; strict=3");
  await source.setCookie("hidden=changed");
  await source.setCookie("own=4");
  expect(source.cookies()).toBe("open=1; strict=3; own=4");
  expect(await textFrom(source, `${origin}/a`)).toBe("open=1; hidden=2; strict=3; own=4");
  const { headers } = await requestFrom(source, `${origin}/login`);
  expect(headers.map(([name]) => name)).not.toContain("set-cookie");
});

test("another site's page gets no strict cookie sent, and a request without credentials none at all", async () => {
  const origin = await serveCookies();
  const source = sourceOf(`${origin}/login`);
  await textFrom(source);
  expect(await textFrom(source.at("http://elsewhere.test/"), `${origin}/a`)).toBe("open=1; hidden=2");
  const anonymous = await requestFrom(source, origin, { credentials: false, headers: [["cookie", "forged=1"]] });
  expect(await readAll(anonymous)).toBe("");
});
