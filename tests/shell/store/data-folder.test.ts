import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { buildSync } from "esbuild";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { DataFolder } from "../../../shell/store/data-folder.node";
import { PacedSaver } from "../../../shell/store/paced-saver";
import { StoredData } from "../../../shell/store/stored-data.node";
import { makeFolder } from "../../support/folder";
import { fuzzing } from "../../support/fuzzing";
import { readVersion } from "./versions";

const KILLS = Number(process.env.KILL_ROUNDS ?? 12);

function open(path) {
  const warnings = [];
  return { warnings, folder: DataFolder.open(path, (line) => warnings.push(line)) };
}

const contentsOf = (path) =>
  Object.fromEntries(readdirSync(path).map((name) => [name, readFileSync(join(path, name), "latin1")]));

test("the folder and its files are the owner's alone", async () => {
  const path = join(makeFolder(), "data");
  mkdirSync(path, { mode: 0o755 });
  await open(path).folder.write("cookies", "[]");
  const modes = [path, join(path, "format"), join(path, "cookies")].map((name) => statSync(name).mode & 0o777);
  expect(modes).toEqual([0o700, 0o600, 0o600]);
});

test("any damage to a file sets it aside, whole and by name", async () => {
  const path = makeFolder();
  const file = join(path, "cookies");
  await open(path).folder.write("cookies", '["some stored text"]');
  const good = readFileSync(file);
  const damages = fc.oneof(
    fc.nat(good.length - 1).map((length) => good.subarray(0, length)),
    // The digit of the format is left alone, since a higher one is no damage.
    fc
      .tuple(fc.integer({ min: 9, max: good.length - 1 }), fc.integer({ min: 1, max: 255 }))
      .map(([at, bits]) => Buffer.from(good).fill(good[at] ^ bits, at, at + 1)),
    fc.uint8Array().map(Buffer.from),
  );
  const isSetAside = fc.property(damages, (damaged) => {
    writeFileSync(file, damaged);
    const { folder, warnings } = open(path);
    expect(folder.read("cookies")).toBeNull();
    expect(warnings).toEqual([`${file} is damaged, and was set aside as cookies.damaged-1`]);
    expect(readFileSync(`${file}.damaged-1`)).toEqual(damaged);
    rmSync(`${file}.damaged-1`);
  });
  // Run together with the digest's first digits, the format must not pass for a newer one.
  const withoutSpace = Buffer.from(good).fill("0", 9, 10);
  fc.assert(isSetAside, { ...fuzzing(200), examples: [[withoutSpace]] });
});

test("a second damaged file does not replace the first", () => {
  const path = makeFolder({ cookies: "second", "cookies.damaged-1": "first" });
  open(path).folder.read("cookies");
  expect(contentsOf(path)).toMatchObject({ "cookies.damaged-1": "first", "cookies.damaged-2": "second" });
});

test("a newer format is refused and left alone", () => {
  const files = { format: "vitrine 2 of another kind\n", cookies: "?", "cookies.1.unfinished": "?" };
  const path = makeFolder(files);
  const { folder, warnings } = open(path);
  expect([folder, warnings]).toEqual([null, [expect.stringContaining("it has format 2, from a newer Vitrine")]]);
  expect(contentsOf(path)).toEqual(files);
});

test.each([
  ["ENOSPC", "the disk is full"],
  ["EROFS", "the disk is read-only"],
])("a write that fails with %s is told once, and leaves the old value", async (code, cause) => {
  const path = makeFolder();
  const { folder, warnings } = open(path);
  await folder.write("cookies", "old");
  const handle = await (await import("node:fs/promises")).open(join(path, "format"));
  const failing = vi.spyOn(Object.getPrototypeOf(handle), "sync").mockRejectedValue({ code });
  onTestFinished(() => failing.mockRestore());
  await handle.close();
  expect([await folder.write("cookies", "new"), await folder.write("cookies", "newer")]).toEqual([false, false]);
  expect(warnings).toEqual([`Cannot write to the data folder ${path}: ${cause}`]);
  expect([String(folder.read("cookies")), readdirSync(path)]).toEqual(["old", ["cookies", "format"]]);
});

test("a change in every second is saved twice a minute, and last when closing", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const save = vi.fn(async () => true);
  const saver = new PacedSaver(30_000, save);
  for (let second = 0; second < 600; second++) {
    saver.changed();
    await vi.advanceTimersByTimeAsync(1000);
  }
  expect(save).toHaveBeenCalledTimes(20);
  await saver.close();
  expect([save.mock.calls.length, vi.getTimerCount()]).toEqual([21, 0]);
});

test("each origin has its own localStorage, with any text in it", async () => {
  const path = makeFolder();
  const first = StoredData.open(path, expect.unreachable);
  first.localStorageOf("https://a.test").set("__proto__", "\ud800\0\n");
  await first.close();
  const second = StoredData.open(path, expect.unreachable);
  expect([...second.localStorageOf("https://a.test").items]).toEqual([["__proto__", "\ud800\0\n"]]);
  expect(second.localStorageOf("https://a.test:444").items.size).toBe(0);
});

test("killed while it stores, it starts again with the old value or the new", { timeout: KILLS * 10_000 }, async () => {
  const [path, writer] = [makeFolder(), join(makeFolder(), "writer.cjs")];
  const contents = `import { writeVersions } from "./versions"; writeVersions(process.argv[2]);`;
  buildSync({ stdin: { contents, resolveDir: import.meta.dirname }, bundle: true, platform: "node", outfile: writer });
  for (const delay of fc.sample(fc.noBias(fc.nat(40)), { seed: 1, numRuns: KILLS })) {
    const child = spawn(process.execPath, [writer, path], { stdio: ["ignore", "pipe", "inherit"] });
    let finished = "";
    await once(
      child.stdout.on("data", (text) => (finished += text)),
      "data",
    );
    await sleep(delay);
    child.kill("SIGKILL");
    await once(child, "close");
    const last = Number(finished.trim().split("\n").at(-1));
    const data = StoredData.open(path, expect.unreachable);
    for (const version of readVersion(data)) expect([last, last + 1]).toContain(version);
  }
});
