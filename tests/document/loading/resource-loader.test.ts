import { expect, test } from "vitest";
import { readDataUrl } from "../../../document/loading/data-url";
import { Diagnostics } from "../../../document/loading/diagnostics";
import { ResourceLoader } from "../../../document/loading/resource-loader";

function setUp() {
  const lines: string[] = [];
  const diagnostics = new Diagnostics({ warn: (line) => lines.push(line) });
  const loader = new ResourceLoader({ fetch: () => Promise.reject(new Error("no such file")) }, diagnostics);
  return { lines, diagnostics, loader };
}

test.each([
  ["data:text/css;charset=UTF-8,a%7B%7D#fragment", "a{}", "text/css", "UTF-8"],
  ["data:Text/Plain; BASE64,aG%20k", "hi", "text/plain", ""],
  ["data:,100%", "100%", "", ""],
])("reads %s", (url, text, mimeType, charset) => {
  const resource = readDataUrl(url);
  expect([Buffer.from(resource.bytes).toString(), resource.mimeType, resource.charset]).toEqual([
    text,
    mimeType,
    charset,
  ]);
});

test("a failure is said once, without the URL's password", async () => {
  const { lines, loader } = setUp();
  expect(await loader.load("https://me:secret@vitrine.test/a.css", "style")).toBeNull();
  await loader.load("https://me:secret@vitrine.test/a.css", "style");
  expect(lines).toEqual(["Cannot load the style sheet https://vitrine.test/a.css: no such file"]);
});

test("the page is loaded only when a whole chain of loads has ended", async () => {
  const { lines, loader } = setUp();
  void loader.track(loader.load("file:///a.css", "style").then(() => loader.load("file:///b.css", "style")));
  await loader.settled();
  expect([lines.length, loader.isLoading]).toEqual([2, false]);
});

test("a page's text cannot start a line or steer the terminal", () => {
  const { lines, diagnostics } = setUp();
  diagnostics.warn("one\ntwo\u001b[2J");
  expect(lines).toEqual(["one two [2J"]);
});

test("warnings stop at a limit, which is named", () => {
  const { lines, diagnostics } = setUp();
  for (let i = 0; i < 1000; i++) diagnostics.warn(`warning ${i}`);
  expect([lines.length, lines.at(-1)]).toEqual([201, "Reached the limit of 200 warnings for a page"]);
});
