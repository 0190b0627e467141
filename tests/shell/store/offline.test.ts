import { cpSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Cookies } from "../../../shell/loading/http/cookies.node";
import { StoredData } from "../../../shell/store/stored-data.node";
import { makeFolder } from "../../support/folder";
import { PATIENCE, RunningKiosk } from "../../support/kiosk";
import { serve } from "../../support/server";

const PAGE = `<!doctype html><link rel=stylesheet href=sign.css><script>
  localStorage.starts = Number(localStorage.starts ?? 0) + 1;
  fetch("news.txt").then((reply) => reply.text()).then((news) => console.log(localStorage.starts, document.cookie, news));
</script>`;

async function startSite() {
  const site = { color: "#008000", outage: null, origin: "" };
  site.origin = await serve((request, response) => {
    if (site.outage) return site.outage(request);
    const [type, body] = {
      "/": ["text/html", PAGE],
      "/sign.css": ["text/css", `html { background: ${site.color} }`],
      "/news.txt": ["text/plain", `news of ${site.color}`],
    }[request.url];
    const cookie = request.headers.cookie ? {} : { "set-cookie": "visitor=7; Max-Age=3600" };
    response.writeHead(200, { "content-type": type, ...cookie }).end(body);
  });
  return site;
}

const boot = (url, data) =>
  new RunningKiosk([url, "--backend", "headless", "--size", "32x32", "--trust", "--data-dir", data]);

async function runUntil(site, data, line) {
  const kiosk = boot(site.origin, data);
  await kiosk.says(line);
  await kiosk.shows(site.color);
  kiosk.process.kill("SIGTERM");
  expect(await kiosk.ended).toBe(0);
}

test.each([
  ["refuses", (request) => request.socket.destroy()],
  ["stays silent", () => {}],
])("when the server %s at boot, the stored page shows with its data, and then the new one", async (_, outage) => {
  const [site, data] = [await startSite(), makeFolder()];
  await runUntil(site, data, "1 visitor=7 news of #008000");

  Object.assign(site, { outage, color: "#0000ff" });
  const kiosk = boot(site.origin, data);
  await kiosk.says("Showing the stored copy");
  await kiosk.shows("#008000");
  await kiosk.says("2 visitor=7 news of #008000");
  site.outage = null;
  await kiosk.shows("#0000ff");
  await kiosk.says("3 visitor=7 news of #0000ff");
});

test("a page that has not changed is not written again, and an old one's files go", async () => {
  const [site, data] = [await startSite(), makeFolder()];
  const copyFiles = () => readdirSync(data).filter((name) => /^(body|page)-/.test(name));
  const writeTimes = () => copyFiles().map((name) => statSync(join(data, name)).mtimeMs);
  await runUntil(site, data, "1 visitor");
  const first = writeTimes();
  await runUntil(site, data, "2 visitor");
  expect(writeTimes()).toEqual(first);
  site.color = "#0000ff";
  await runUntil(site, data, "3 visitor");
  expect(copyFiles()).toHaveLength(4);
});

test("a folder that cannot be used gets a message, and the page still shows", async () => {
  const kiosk = boot((await startSite()).origin, join(makeFolder({ file: "" }), "file/data"));
  await kiosk.shows("#008000");
  await expect.poll(() => kiosk.stderr, PATIENCE).toMatch(/Cannot use the data folder .* Nothing will be stored/);
});

test("a folder in format 1 opens whole", () => {
  const path = makeFolder();
  cpSync(join(import.meta.dirname, "format-1"), path, { recursive: true });
  const data = StoredData.open(path, expect.unreachable);
  const url = new URL("https://sign.example/board");
  expect([...data.localStorageOf(url.origin).items]).toEqual([["platform", "4 · süd"]]);
  expect(new Cookies(data.cookies()).header(url, { page: null, as: "navigation" })).toBe("visitor=7; session=yes");
  const { copy } = data.copyOf(url.href);
  const stored = ["document", "resource https://sign.example/sign.css", "reply https://sign.example/news.json"];
  expect(
    stored.map((key) => copy.get(key)).map(({ head, bytes }) => [head.mimeType ?? head.status, String(bytes)]),
  ).toEqual([
    ["text/html", "<link rel=stylesheet href=sign.css>"],
    ["text/css", "html { background: green }"],
    [200, '["on time"]'],
  ]);
});
