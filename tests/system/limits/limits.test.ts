import { existsSync, readFileSync } from "node:fs";
import type { RequestListener } from "node:http";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { vitrine } from "../../support/command";
import { makeFolder } from "../../support/folder";
import { Picture } from "../../support/picture";
import { serve } from "../../support/server";
import { EXCESSES } from "./inputs";

const MAX_RESIDENT_KB = 1024 * 1024;
const MOST_LINES = 1001;
const SQUARE = `<!doctype html><u style="all: initial; position: fixed; z-index: 9; inset: 0 auto auto 0; padding: 30px; background: lime"></u>`;
const NODE_OPTIONS = `--require ${JSON.stringify(fileURLToPath(new URL("report-usage.cjs", import.meta.url)))}`;
const MEGABYTE = Buffer.alloc(2 ** 20);

const withoutEnd: RequestListener = ({ url }, response) => {
  response.setHeader("access-control-allow-origin", "*");
  if (url === "/again") return void response.writeHead(302, { location: url }).end();
  if (url === "/compressed") response.setHeader("content-encoding", "gzip");
  const part = url === "/compressed" ? gzipSync(MEGABYTE) : MEGABYTE;
  const write = () => response.write(part, (error) => error || write());
  write();
};

test.for(Object.entries(EXCESSES))("%s: a picture or one line", async ([, excess], { annotate }) => {
  const { markup, files, line, isRefused = false, isFlood, time = 0 } = excess;
  const page = SQUARE + markup.replaceAll("SERVER", await serve(withoutEnd));
  const folder = makeFolder({ ...files?.(), "index.html": page });
  const args = ["render", "index.html", "--trust", "--size", "400x300", "--time-limit", "120", "-o", "out.png"];
  const { status, stdout, stderr } = await vitrine([...args, "--time", `${time}`], folder, { NODE_OPTIONS });
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(stdout);
  await annotate(`${Math.round(maxRSS / 1024)} MB, ${((userCPUTime + systemCPUTime) / 1e6).toFixed(1)} s of CPU`);

  const lines = stderr.split("\n").slice(0, -1);
  expect(isFlood ? lines.slice(-1) : lines).toEqual(line ? [expect.stringMatching(line)] : []);
  expect(lines.length).toBeLessThanOrEqual(MOST_LINES);
  expect(maxRSS).toBeLessThan(MAX_RESIDENT_KB);
  const picture = join(folder, "out.png");
  const corner = existsSync(picture) ? Picture.fromPng(readFileSync(picture)).at(5, 5) : null;
  expect([status, corner]).toEqual(isRefused ? [1, null] : [0, "#00ff00"]);
});
