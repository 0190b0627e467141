import { createServer, type RequestListener } from "node:http";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { WebSocketServer } from "ws";
import { deadOrigin, listen, serve } from "../../support/server";
import { openView } from "./open-view";

/** The query gives the reply's headers, with `status` and `body`. By default the body tells of the request. */
const mirror: RequestListener = async (request, response) => {
  const { pathname, searchParams } = new URL(request.url ?? "", "http://server");
  const { status = "200", body, ...headers } = Object.fromEntries(searchParams);
  if (pathname === "/")
    return void response.writeHead(200, { "content-type": "text/html", "set-cookie": "id=1" }).end("<script></script>");
  if (pathname === "/stall") return;
  if (pathname === "/loop") return void response.writeHead(302, { location: "/loop" }).end();
  if (pathname === "/cut")
    return void response.writeHead(200, { "content-length": 9 }).write("part", () => response.destroy());
  const { cookie, origin, "x-a": custom, "content-type": type } = request.headers;
  const report = JSON.stringify({
    method: request.method,
    cookie,
    origin,
    custom,
    type,
    body: (await text(request)) || undefined,
  });
  response.writeHead(request.method === "OPTIONS" ? 204 : Number(status), headers).end(body ?? report);
};

async function openMirror() {
  const [origin, other, view] = await Promise.all([serve(mirror), serve(mirror), openView()]);
  await view.load(origin, { trust: true });
  await view.evaluate(`
    const other = ${JSON.stringify(other)};
    const url = (query, origin = "") => origin + "/reply?" + new URLSearchParams(query);
    const json = (...args) => fetch(...args).then((reply) => reply.json(), (error) => error.name);
    const allow = { "access-control-allow-origin": location.origin };
    const xhr = (url, prepare = () => {}, body) => new Promise((resolve) => {
      const request = new XMLHttpRequest(), events = [];
      for (const type of ["readystatechange", "load", "error", "abort", "timeout"]) request.addEventListener(type, () => events.push(type.length > 9 ? request.readyState : type));
      request.onloadend = () => resolve([events.join(" "), request.status, request.response]);
      request.open(body ? "POST" : "GET", url); prepare(request); request.send(body);
    })`);
  const check = async (cases: [string, unknown][]) => {
    for (const [source, value] of cases) expect.soft(await view.evaluate(source).catch(String), source).toEqual(value);
  };
  return { origin, view, check };
}

test("fetch sends bodies and cookies, follows redirects, and fails as a browser's does", async () => {
  const { origin, view, check } = await openMirror();
  await check([
    [
      `json(url({}), { method: "put", body: new URLSearchParams("a=1"), headers: { "X-A": 1, cookie: "forged" } })`,
      {
        method: "PUT",
        cookie: "id=1",
        origin,
        custom: "1",
        type: "application/x-www-form-urlencoded;charset=UTF-8",
        body: "a=1",
      },
    ],
    [
      `json(url({ status: 303, location: url({}) }), { method: "POST", body: "x", credentials: "omit" })`,
      { method: "GET" },
    ],
    [
      `fetch(url({ status: 302, location: url({ status: 404, "x-b": 2 }) })).then(({ ok, status, redirected, headers }) => [ok, status, redirected, headers.get("X-B")])`,
      [false, 404, true, "2"],
    ],
    [
      `fetch(url({ body: "abc" })).then((reply) => Promise.all([reply.clone().text(), reply.body.getReader().read().then(({ value }) => value.length), reply.text().catch(({ name }) => name)]))`,
      ["abc", 3, "TypeError"],
    ],
    [
      `{ const data = new FormData(); data.append("a", new File(["x"], "b.txt")); json(url({}), { method: "POST", body: data }).then(({ body }) => body) }`,
      expect.stringContaining(`name="a"; filename="b.txt"`),
    ],
    [
      `{ const stop = new AbortController(); const reply = json("/stall", { signal: stop.signal }); stop.abort(); reply }`,
      "AbortError",
    ],
    [
      `Promise.all(["/loop", "/cut", ${JSON.stringify(await deadOrigin())}, "file:///no-such-file"].map((one) => fetch(one).then((reply) => reply.text()).catch(({ name }) => name)))`,
      Array(4).fill("TypeError"),
    ],
  ]);
  expect(view.lines.join("\n")).toMatch(/loop: it passed the limit of 20 redirects/);
  expect(view.lines.join("\n")).toMatch(/the connection was refused/);
});

test("another origin is read only as far as CORS allows", async () => {
  const { origin, view, check } = await openMirror();
  await check([
    ["json(url({}, other))", "TypeError"],
    ["json(url(allow, other))", { method: "GET", origin }],
    [`json(url({ "access-control-allow-origin": "*" }, other), { credentials: "include" })`, "TypeError"],
    [
      `json(url({ ...allow, "access-control-allow-credentials": true }, other), { credentials: "include" })`,
      { method: "GET", origin, cookie: "id=1" },
    ],
    [`json(url(allow, other), { headers: { "x-a": 1 } })`, "TypeError"],
    [`json(url(allow, other), { method: "DELETE" })`, "TypeError"],
    [
      `json(url({ ...allow, "access-control-allow-headers": "X-A", "access-control-allow-methods": "DELETE" }, other), { method: "DELETE", headers: { "x-a": 1 } })`,
      { method: "DELETE", origin, custom: "1" },
    ],
    [
      `fetch(url({ ...allow, a: 1, b: 2, "access-control-expose-headers": "b" }, other)).then(({ type, headers }) => [type, headers.get("a"), headers.get("b")])`,
      ["cors", null, "2"],
    ],
    [
      `fetch(url({}, other), { mode: "no-cors" }).then(async (reply) => [reply.type, reply.status, await reply.text()])`,
      ["opaque", 0, ""],
    ],
    ["json(url({ status: 302, location: url({}, other) }))", "TypeError"],
    ["xhr(url({}, other))", ["1 4 error", 0, ""]],
    [`import(url({ "content-type": "text/javascript", body: "" }, other)).catch(({ name }) => name)`, "TypeError"],
    [
      "new Promise((resolve) => (new EventSource(url({ 'content-type': 'text/event-stream' }, other)).onerror = ({ target }) => resolve(target.close() ?? 'error')))",
      "error",
    ],
  ]);
  expect(view.lines[0]).toMatch(/CORS forbids it: its Access-Control-Allow-Origin does not allow the origin http/);
});

test("XMLHttpRequest goes through its states, converts its response, and times out", async () => {
  await (await openMirror()).check([
    [`xhr(url({ body: "[1]" }), (request) => (request.responseType = "json"))`, ["1 2 3 4 load", 200, [1]]],
    [
      `xhr(url({}), (request) => request.setRequestHeader("x-a", "b"), "data").then(([, , body]) => JSON.parse(body))`,
      expect.objectContaining({ method: "POST", custom: "b", body: "data" }),
    ],
    [
      `xhr(url({ body: "<a>b</a>", "content-type": "text/xml" }), (request) => (request.responseType = "document")).then(([, , { documentElement }]) => documentElement.textContent)`,
      "b",
    ],
    [`xhr("/stall", (request) => (request.timeout = 20))`, ["1 4 timeout", 0, ""]],
    [`xhr("/stall", (request) => queueMicrotask(() => request.abort()))`, ["1 4 abort", 0, ""]],
    [`xhr("/cut").then(([events]) => events.split(" ").at(-1))`, "error"],
  ]);
});

test("the clock stands still for a slow reply, so that a picture has it", async () => {
  const origin = await serve((request, response) => {
    if (request.url === "/")
      response.end(
        `<script>setTimeout(async () => console.log(await (await fetch("slow")).text(), performance.now()), 500)</script>`,
      );
    else setTimeout(() => response.end("late"), 100);
  });
  const view = await openView();
  await view.load(origin, { trust: true });
  await view.advance(1000);
  expect(view.lines).toEqual(["late 500"]);
});

test("an EventSource parses its stream, and connects again from the last event", async () => {
  const origin = await serve((request, response) => {
    if (request.url === "/") return void response.end("<script></script>");
    const last = request.headers["last-event-id"];
    response.writeHead(200, { "content-type": "text/event-stream" });
    response.end(
      last
        ? `data: after ${last}\n\n`
        : ": note\r\nretry: 50\r\nevent: news\r\nid: 7\r\ndata: a\r\ndata:b\r\n\r\ndata: unfinished",
    );
  });
  const view = await openView();
  await view.load(origin, { trust: true });
  const next = (event: string) =>
    `new Promise((resolve) => source.addEventListener("${event}", ({ data }) => resolve(data ?? source.readyState)))`;
  expect(
    await view.evaluate(
      `const source = new EventSource("events"), later = ${next("message")}; Promise.all([${next("news")}, ${next("error")}])`,
    ),
  ).toEqual(["a\nb", 0]);
  await view.advance(50);
  expect(await view.evaluate("later")).toBe("after 7");
});

test("a WebSocket exchanges text and bytes, and closes", async () => {
  const server = createServer(mirror);
  new WebSocketServer({ server }).on("connection", (socket) =>
    socket.on("message", (data, binary) => socket.send(data, { binary })),
  );
  const view = await openView();
  await view.load(`http://127.0.0.1:${await listen(server)}/`, { trust: true });
  const talk = (url: string) => `new Promise((resolve) => {
    const socket = Object.assign(new WebSocket("${url}", "chat"), { binaryType: "arraybuffer" }), seen = [];
    socket.onopen = () => (seen.push(socket.protocol), socket.send("é"), socket.send(new Blob(["ab"])));
    socket.onmessage = ({ data }) => seen.push(data.byteLength ?? data) === 3 && socket.close(4000, "done");
    socket.onerror = () => seen.push("error");
    socket.onclose = ({ code, wasClean }) => resolve([...seen, code, wasClean]);
  })`;
  expect(await view.evaluate(talk("/socket"))).toEqual(["chat", "é", 2, 4000, true]);
  expect(await view.evaluate(talk(await deadOrigin()))).toEqual(["error", 1006, false]);
});
