import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { projectRoot } from "../../build/project";
import { run } from "../support/command";
import { makeFolder } from "../support/folder";
import { Picture } from "../support/picture";

/** As on an X11 desktop, so that it takes over no display. */
const START = ["-u", "WAYLAND_DISPLAY", "-u", "XDG_RUNTIME_DIR", "DISPLAY=:0", "npm", "--prefix", projectRoot, "start"];

test.each([
  ["draws the harbour's sign", [], "vitrine.png", 1920],
  ["passes arguments on", ["--", "render", "a.html", "-o", "a.png", "--size", "80x60"], "a.png", 80],
])("npm start %s, in the folder that it was called from", async (_, args, file, width) => {
  const folder = makeFolder({ "a.html": "<p>Hello" });
  const { status, stderr } = await run("env", [...START, ...args], folder);
  expect(status, stderr).toBe(0);
  expect(Picture.fromPng(readFileSync(join(folder, file))).width).toBe(width);
});
