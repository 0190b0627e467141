import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { importVitrine } from "../../build/built";
import type { View, ViewOptions } from "../../shell/index.node";
import { makeFolder } from "../support/folder";
import { Picture } from "../support/picture";

const PAGES = {
  "half.html": `<!doctype html><body style="margin: 0"><div style="width: 50vw; height: 10px; background: lime">`,
  "blue.html": `<html style="background: blue">`,
  "empty.html": "",
  "stray.html": Buffer.from("<meta charset=utf-8>\ncaf\xe9", "latin1"),
  "replaced.html": "<meta charset=utf-8>\ufffd",
  "broken.html": "<img src=gone.png>",
};

async function setUp(options: ViewOptions = {}) {
  const view = (await importVitrine()).createView({ width: 80, height: 60, ...options });
  onTestFinished(() => view.close());
  const folder = makeFolder(PAGES);
  return { view, load: (name: string) => view.load(join(folder, name)) };
}

const pictureOf = async (view: View) => Picture.fromPng(await view.screenshot());

test("a resize lays the page out again", async () => {
  const { view, load } = await setUp();
  await load("half.html");
  expect((await pictureOf(view)).count("#00ff00")).toBe(400);
  await view.resize({ width: 200, height: 20, scale: 2 });
  const picture = await pictureOf(view);
  expect([picture.width, picture.height, picture.count("#00ff00")]).toEqual([400, 40, 4000]);
});

test("calls take effect in order, with no need to wait for each", async () => {
  const { view, load } = await setUp();
  const [, first, , second] = await Promise.all([
    load("half.html"),
    pictureOf(view),
    load("blue.html"),
    pictureOf(view),
  ]);
  expect([first.at(0, 0), second.count("#0000ff")]).toEqual(["#00ff00", 80 * 60]);
});

test("a page that cannot be loaded leaves the old one", async () => {
  const { view, load } = await setUp();
  await load("blue.html");
  await expect(load("gone.html")).rejects.toThrow(/^Cannot load .*gone\.html: no such file/);
  expect((await pictureOf(view)).at(0, 0)).toBe("#0000ff");
});

test("warnings go to the listener", async () => {
  const lines: string[] = [];
  await (await setUp({ onWarning: (line) => lines.push(line) })).load("broken.html");
  expect(lines).toEqual([expect.stringMatching(/^Cannot load the image .*gone\.png: no such file$/)]);
});

test("a page that is empty, or not in the encoding that it names, gets a line", async () => {
  const lines: string[] = [];
  const { load } = await setUp({ onWarning: (line) => lines.push(line.replace(/.*\//, "")) });
  for (const page of ["empty.html", "stray.html", "replaced.html"]) await load(page);
  expect(lines).toEqual(["empty.html is empty", "stray.html was read as UTF-8, but is not on line 2"]);
});

test("stats count from the last load", async () => {
  const { view, load } = await setUp();
  for (const page of ["blue.html", "half.html"]) await Promise.all([load(page), view.screenshot()]);
  const { compositor, frames, stages } = await view.stats();
  expect([compositor, frames, Object.keys(stages).length]).toEqual(["software", 1, 14]);
});

test("misuse is named", async () => {
  const { view, load } = await setUp();
  await expect(setUp({ width: -1 })).rejects.toThrow(/width and height must be positive/);
  await expect(view.screenshot()).rejects.toThrow("no page is loaded");
  await expect(view.dump("dom" as never)).rejects.toThrow(/render, layers, graphics/);
  await view.close();
  await expect(load("blue.html")).rejects.toThrow("the view is closed");
});

test("closing rejects a call that is on its way", async () => {
  const { view, load } = await setUp();
  const loading = expect(load("half.html")).rejects.toThrow("the view is closed");
  await view.close();
  await loading;
});
