import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { projectRoot } from "../../../build/project";
import { version } from "../../../package.json";
import { vitrine } from "../../support/command";
import { makeFolder } from "../../support/folder";
import { Picture } from "../../support/picture";
import { serve } from "../../support/server";

const BOX = `<!doctype html><body style="margin: 0"><div id=box style="width: 20px; height: 10px; background: lime"></div>`;
const SMALL = ["--size", "80x60"];

const pictureAt = (...path: string[]) => Picture.fromPng(readFileSync(join(...path)));
const linesOf = (text: string) => text.split("\n").filter(Boolean);

describe("render", () => {
  test("draws a page in silence, at its size times its scale", async () => {
    const folder = makeFolder({ "a.html": BOX });
    const outcome = await vitrine(["render", "a.html", "-o", "a.png", ...SMALL, "--scale", "2"], folder);
    expect(outcome).toEqual({ status: 0, stdout: "", stderr: "" });
    const picture = pictureAt(folder, "a.png");
    expect([picture.width, picture.height, picture.count("#00ff00"), picture.ink]).toEqual([160, 120, 800, 800]);
  });

  test("draws a page from a server, with its style sheet", async () => {
    const origin = await serve((request, response) => {
      if (request.url === "/a.css") response.setHeader("content-type", "text/css").end("html { background: blue }");
      else response.setHeader("content-type", "text/html").end("<link rel=stylesheet href=a.css>");
    });
    const folder = makeFolder();
    await vitrine(["render", origin, "-o", "a.png", ...SMALL], folder);
    expect(pictureAt(folder, "a.png").at(0, 0)).toBe("#0000ff");
  });

  test("names each missing resource on one line, and still draws", async () => {
    const head = `<link rel=stylesheet href=a.css><style>@font-face { font-family: f; src: url(a.ttf) } p { font-family: f }</style>`;
    const folder = makeFolder({ "a.html": `${BOX}${head}<p>x<img src=a.jpg>` });
    const { status, stderr } = await vitrine(["render", "a.html", "-o", "a.png", ...SMALL], folder);
    expect(
      linesOf(stderr)
        .map((line) => /a\.(\w+).*no such file/.exec(line)?.[1])
        .sort(),
    ).toEqual(["css", "jpg", "ttf"]);
    expect([status, pictureAt(folder, "a.png").at(0, 0)]).toEqual([0, "#00ff00"]);
  });

  test("says once that scripts were skipped", async () => {
    const folder = makeFolder({ "a.html": "<script>1</script><script src=b.js></script>" });
    const { stderr } = await vitrine(["render", "a.html", "-o", "a.png", ...SMALL], folder);
    expect(linesOf(stderr)).toEqual([expect.stringMatching(/skipped.*scripts/i)]);
  });

  test("goes on past a page that fails, shows its progress, and ends with status 1", async () => {
    const folder = makeFolder({ "a.html": BOX, "x/b.html": "<html style='background: blue'>" });
    const { status, stderr } = await vitrine(
      ["render", "a.html", "gone.html", "x/b.html", "--out-dir", "out", "--root", ".", ...SMALL],
      folder,
    );
    expect(linesOf(stderr)).toEqual([
      "vitrine: [1/3] out/a.png",
      "vitrine: Cannot load gone.html: no such file or folder",
      "vitrine: [3/3] out/x/b.png",
      "vitrine: Drew 2 of 3 pages",
    ]);
    expect([status, pictureAt(folder, "out/a.png").at(0, 0), pictureAt(folder, "out/x/b.png").at(0, 0)]).toEqual([
      1,
      "#00ff00",
      "#0000ff",
    ]);
  });

  test("names the page that a warning is about, though the next one loads while it is drawn", async () => {
    const whole = readFileSync(join(projectRoot, "docs/images/harbour.png"));
    const folder = makeFolder({
      "a.html": "<img src=cut.png width=9>",
      "cut.png": whole.subarray(0, 60),
      "b.html": "<link rel=stylesheet href=gone.css>",
    });
    const { stderr } = await vitrine(["render", "a.html", "b.html", "--out-dir", "out", ...SMALL], folder);
    expect(stderr).toMatch(/a\.html: cannot show .*cut\.png/);
    expect(stderr).toMatch(/b\.html: .*gone\.css/);
  });

  test.each([
    [["gone.html", "-o", "a.png"], /gone\.html: no such file/],
    [["empty", "-o", "a.png"], /empty: the folder has no index\.html/],
    [["a.html", "-o", "a.html/a.png"], /Cannot write a\.html\/a\.png: a file stands/],
    [["a.html", "-o", "empty"], /Cannot write empty: it is a folder/],
    [["a.html", "-o", "a.png", "--root", "empty"], /outside the root folder empty/],
    [["a.html", "-o", "a.png", "--root", "gone"], /the root gone is not a folder/],
  ])("%j fails with one line", async (args, cause) => {
    const folder = makeFolder({ "a.html": BOX, "empty/.keep": "" });
    const { status, stderr } = await vitrine(["render", ...args, ...SMALL], folder);
    expect([status, linesOf(stderr), existsSync(join(folder, "a.png"))]).toEqual([
      1,
      [expect.stringMatching(cause)],
      false,
    ]);
  });
});

describe("dump", () => {
  test("prints one indented line a node, starting with its class", async () => {
    const { stdout } = await vitrine(["dump", ".", "--tree", "render", ...SMALL], makeFolder({ "index.html": BOX }));
    expect(linesOf(stdout)).toEqual([
      "RenderView (0, 0) 80x60",
      "  RenderBlock html (0, 0) 80x10",
      "    RenderBlock body (0, 0) 80x10",
      "      RenderBlock div#box (0, 0) 20x10",
    ]);
  });

  test("prints JSON", async () => {
    const { stdout } = await vitrine(["dump", ".", "--tree", "graphics", "--json"], makeFolder({ "index.html": BOX }));
    expect(JSON.parse(stdout)).toMatchObject({ class: "GraphicsLayer", children: [] });
  });
});

test.each([
  [["render", "a.html"], /-o FILE\.png or --out-dir/],
  [["render", "a.html", "b.html", "-o", "a.png"], /-o takes one page/],
  [["render", "a.html", "-o", "a.png", "--out-dir", "out"], /cannot be used with/],
  [["render", "a.html", "-o", "a.png", "--size", "big"], /800x480/],
  [["render", "a.html", "-o", "a.png", "--size", "99999x99999"], /limit/],
  [["render", "a.html", "-o", "a.png", "--scale", "0"], /scale/],
  [["render", "a.html", "-o", "a.png", "--time", "soon"], /--time/],
  [["render", "a.html", "-o", "a.png", "--compositor", "metal"], /software, webgl, webgpu/],
  [["render", "a.html", "--sise", "8x8"], /unknown option '--sise'.*--size/],
  [["dump", "a.html"], /--tree/],
  [["paint"], /unknown command/],
])("%j is wrong usage, said in one line", async (args, cause) => {
  const { status, stdout, stderr } = await vitrine(args);
  expect([status, stdout, linesOf(stderr)]).toEqual([2, "", [expect.stringMatching(cause)]]);
});

test("--help and --version are results", async () => {
  expect(await vitrine(["--version"])).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
  expect(await vitrine(["render", "--help"])).toEqual({
    status: 0,
    stdout: expect.stringContaining("--out-dir"),
    stderr: "",
  });
});
