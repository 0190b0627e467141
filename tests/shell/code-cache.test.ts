import { mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CodeCache } from "../../shell/launcher/code-cache.node";
import { makeFolder } from "../support/folder";

function setUp() {
  const root = makeFolder({ "answer.js": "(() => 6 * 7)()" });
  const folder = join(root, "code/build");
  /** One start. Gives whether V8 took the cached code. */
  const start = (cacheFolder = folder) => {
    const cache = new CodeCache(cacheFolder, "page");
    const script = cache.compile(join(root, "answer.js"));
    expect(script.runInThisContext()).toBe(42);
    cache.save();
    return script.cachedDataRejected === false;
  };
  return { root, folder, start };
}

test("the second start takes the code that the first one compiled", () => {
  const { start } = setUp();
  expect([start(), start()]).toEqual([false, true]);
});

test.each([
  ["a changed byte", (bytes) => bytes.fill(bytes[40] ^ 1, 40, 41)],
  ["no bytes", (bytes) => bytes.subarray(0, 0)],
])("a file with %s never reaches V8, and is written again", (_, damage) => {
  const { folder, start } = setUp();
  start();
  const file = join(folder, readdirSync(folder)[0]);
  writeFileSync(file, damage(readFileSync(file)));
  expect([start(), start()]).toEqual([false, true]);
});

test("scripts run where the cache cannot be written", () => {
  const { root, start } = setUp();
  expect(start(join(root, "answer.js/code"))).toBe(false);
});

test("only the newest builds keep their folders", () => {
  const { root, start } = setUp();
  for (const age of [1, 2, 3, 4, 5]) {
    mkdirSync(join(root, `code/old-${age}`), { recursive: true });
    utimesSync(join(root, `code/old-${age}`), 1000 - age, 1000 - age);
  }
  start();
  expect(readdirSync(join(root, "code"))).toEqual(["build", "old-1", "old-2", "old-3"]);
});
