import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { vitrine } from "../support/command";
import { makeFolder } from "../support/folder";

/** Loaded first in every thread. */
const LOGGER = `
  const fs = require("node:fs");
  const log = fs.openSync(__dirname + "/log", "a");
  for (const [owner, name] of [[fs, "readFileSync"], [fs, "openSync"], [fs, "readdirSync"], [fs.promises, "readFile"]]) {
    const original = owner[name];
    owner[name] = (path, ...rest) => (fs.writeSync(log, path + "\\n"), original(path, ...rest));
  }`;

const ON_DEMAND = {
  svg: /svg-engine-/,
  xml: /parse-xml-/,
  bidi: /bidi-/,
  lineBreaking: /linebreaker-/,
  symbols: /DejaVuSans\.ttf/,
  systemFonts: /(share|Library)\/fonts$/im,
};

async function filesReadFor(markup: string): Promise<string> {
  const folder = makeFolder({ "logger.cjs": LOGGER, "index.html": `<!doctype html><meta charset="utf-8">${markup}` });
  const env = { NODE_OPTIONS: `--require "${join(folder, "logger.cjs")}"` };
  expect(await vitrine(["render", ".", "--size", "200x100", "-o", "out.png"], folder, env)).toMatchObject({
    status: 0,
    stderr: "",
  });
  return readFileSync(join(folder, "log"), "utf8");
}

const partsIn = (log: string) =>
  Object.entries(ON_DEMAND).flatMap(([part, pattern]) => (pattern.test(log) ? part : []));

test("a plain page loads one font, and nothing for SVG, emoji or other scripts", async () => {
  const log = await filesReadFor('<p style="font-family:Arial, Roboto;color:#345">Café – “12:30”');
  expect(partsIn(log)).toEqual([]);
  expect([...new Set(log.match(/\w+\.(ttf|otf|ttc)/g))]).toEqual(["Arimo_400Regular.ttf"]);
});

test("a page that has those loads them", async () => {
  const image = `<img src="data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'/>">`;
  expect(partsIn(await filesReadFor(`${image}<p>✓ שלום 🚆🚆`))).toEqual(Object.keys(ON_DEMAND));
});
