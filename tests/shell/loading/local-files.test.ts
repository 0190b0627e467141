import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";

import { makeFolder } from "../../support/folder";
import { fetchFrom, sourceOf } from "./sources";

function openSite() {
  const folder = makeFolder({
    "secret.css": "secret",
    "site-private/secret.css": "secret",
    "site/a.css": "top",
    "site/pages/index.html": "page",
    "site/pages/a.css": "beside",
    "site/pages/é #1 50%.css": "awkward",
  });
  const source = sourceOf(join(folder, "site/pages"), join(folder, "site"));
  const read = async (reference: string) =>
    Buffer.from((await fetchFrom(source, new URL(reference, source.url).href)).bytes).toString();
  return { folder, source, read };
}

test.each([
  ["a.css", "beside"],
  ["../a.css", "top"],
  ["/a.css", "top"],
  ["/pages/a.css?v=2", "beside"],
  ["é %231 50%25.css", "awkward"],
  ["é %231 50%.css", "awkward"],
])("%s finds its file", async (reference, content) => {
  expect(await openSite().read(reference)).toBe(content);
});

test.each([
  "../../secret.css",
  "/../secret.css",
  "..%2F..%2Fsecret.css",
  "%2e%2e/%2e%2e/secret.css",
  "../../site-private/secret.css",
])("%s does not leave the root", async (reference) => {
  await expect(openSite().read(reference)).rejects.toThrow(/inside the root folder/);
});

test("an absolute file URL does not leave the root", async () => {
  const { folder, read } = openSite();
  await expect(read(pathToFileURL(join(folder, "secret.css")).href)).rejects.toThrow(/inside the root folder/);
});

test("a symbolic link works inside the root, and does not lead out of it", async () => {
  const { folder, read } = openSite();
  symlinkSync(join(folder, "site/a.css"), join(folder, "site/in.css"));
  symlinkSync(join(folder, "secret.css"), join(folder, "site/out.css"));
  symlinkSync(folder, join(folder, "site/up"));
  expect(await read("/in.css")).toBe("top");
  await expect(read("/out.css")).rejects.toThrow(/links out of the root/);
  await expect(read("/up/secret.css")).rejects.toThrow(/links out of the root/);
});

test("a root that is reached through a symbolic link still holds its files", async () => {
  const { folder } = openSite();
  symlinkSync(join(folder, "site"), join(folder, "current"));
  const source = sourceOf(join(folder, "current/pages/index.html"), join(folder, "site"));
  expect(Buffer.from((await fetchFrom(source, source.url)).bytes).toString()).toBe("page");
});

test("a page outside the working directory has its own folder for a root", async () => {
  const source = sourceOf(join(openSite().folder, "site/pages/index.html"));
  await expect(fetchFrom(source, new URL("../a.css", source.url).href)).rejects.toThrow(/root folder .*pages$/);
});

test("a query after a file's name is no part of the name", () => {
  expect(sourceOf(join(openSite().folder, "site/pages/index.html?room=4#top")).url).toMatch(/index\.html\?room=4#top$/);
});

test("a remote page reads no local file", async () => {
  const source = sourceOf("http://127.0.0.1/", openSite().folder);
  await expect(fetchFrom(source, import.meta.url)).rejects.toThrow("a remote page may not read local files");
});
