import { execFile, execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { chromium } from "playwright-core";
import { builtPath } from "../../build/built";
import { printTable } from "../print-table";
import { median, withSpread } from "../statistics";
import { CHROMIUM_FLAGS, ENGINE_ENV, findProgram } from "./engines";
import { type ServedFolder, serveFolder } from "./serve-folder";

const [WIDTH, HEIGHT] = [1280, 1024];
/** Each page is drawn this many times in one batch. */
const REPEATS = 5;
const SCRIPT = /<script\b[\s\S]*?<\/script>|<noscript\b[\s\S]*?<\/noscript>/gi;
const OTHER_HOST = /((?:href|src|srcset|poster)\s*=\s*["']?|url\(\s*["']?|@import\s*["'])(?:https?:)?\/\//gi;

/**
 * Pages a second from `vitrine render --out-dir`, its start included, beside screenshots from a Chromium that is
 * already running. After its head, `list` has a name, an npm package, a folder in it and a page on each line.
 */
export async function compareBatches(list: string, rounds: number): Promise<void> {
  const executablePath = findProgram("chromium");
  if (!executablePath) return console.log("Install chromium to compare batches of screenshots.\n");
  const scratch = mkdtempSync(join(tmpdir(), "vitrine-bench-"));
  const rows = readFileSync(list, "utf8")
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split("\t"));
  const sites = await Promise.all(
    rows.map(([name, spec, root]) => serveSite(join(unpack(spec, join(scratch, name)), root))),
  );
  const urls = Array.from({ length: REPEATS }, (_, n) => sites.map(({ url }, i) => `${url}${rows[i][3]}?${n}`)).flat();

  const browser = await chromium.launch({ executablePath, args: CHROMIUM_FLAGS });
  const page = await browser.newPage({ viewport: { width: WIDTH, height: HEIGHT } });
  const devTools = await page.context().newCDPSession(page);
  const drawWithChromium = async (): Promise<void> => {
    for (const [index, url] of urls.entries()) {
      await page.goto(url);
      await page.evaluate("document.fonts.ready.then(() => {})");
      const { data } = await devTools.send("Page.captureScreenshot", { optimizeForSpeed: true });
      writeFileSync(join(scratch, `${index}.png`), data, "base64");
    }
  };
  const command = [builtPath("vitrine.cjs"), "render", ...urls, "--size", `${WIDTH}x${HEIGHT}`, "--out-dir", scratch];
  const drawWithVitrine = (): Promise<unknown> =>
    promisify(execFile)(process.execPath, command, { env: ENGINE_ENV, maxBuffer: 2 ** 26 });

  const rates: number[][] = [[], []];
  await drawWithChromium();
  for (let round = 0; round < rounds; round++) {
    for (const [engine, draw] of [drawWithVitrine, drawWithChromium].entries()) {
      const start = performance.now();
      await draw();
      rates[engine].push((1000 * urls.length) / (performance.now() - start));
    }
  }
  await browser.close();
  for (const site of sites) site.close();
  rmSync(scratch, { recursive: true });
  const ratio = (median(rates[0]) / median(rates[1])).toFixed(2);
  printTable(
    ["Pages a second", "Vitrine", "Chromium", "over Chromium"],
    [[`${urls.length} screenshots`, ...rates.map((all) => withSpread(all, 1)), ratio]],
  );
}

function unpack(spec: string, folder: string): string {
  mkdirSync(folder);
  const archive = execFileSync("npm", ["pack", spec, "--silent", "--ignore-scripts"], {
    cwd: folder,
    encoding: "utf8",
  });
  execFileSync("tar", ["xzf", archive.trim()], { cwd: folder });
  return join(folder, "package");
}

/** Without its scripts and its links to other hosts, so that both engines do the same work. */
function serveSite(folder: string): Promise<ServedFolder> {
  return serveFolder(folder, (path, file) => {
    if (!/\.(html|css)$/.test(path)) return file;
    return Buffer.from(file.toString("latin1").replace(SCRIPT, "").replace(OTHER_HOST, "$1/other-host/"), "latin1");
  });
}
