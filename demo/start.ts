import { writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { builtPath, importVitrine } from "../build/built";
import { projectRoot } from "../build/project";
// Without the extension, tsx would look for a native addon.
import { findDisplay } from "../platform-backends/choose-backend.node.js";

const PAGE = join(projectRoot, "demo/pages/harbour.html");

async function drawKioskPage(file: string): Promise<void> {
  const { createView } = await importVitrine();
  const start = performance.now();
  const view = createView({ width: 1920, height: 1080 });
  await view.load(PAGE);
  await writeFile(file, await view.screenshot());
  const total = performance.now() - start;
  const { stages } = await view.stats();
  await view.close();

  for (const [stage, time] of Object.entries(stages))
    console.log(`${stage.padEnd(10)} ${time.toFixed(1).padStart(7)} ms`);
  console.log(`\nDrew ${file} in ${total.toFixed(0)} ms, with the start of the threads.`);
  console.log("Try a page of your own: npm start -- render page.html -o page.png");
}

async function runCommandLine(more: string[] = []): Promise<void> {
  process.argv.push(...more);
  await import(pathToFileURL(builtPath("vitrine.cjs")).href);
}

/** On a desktop it takes a window, and not the whole screen. X11 holds its display, and has no backend. */
async function showKioskPage(): Promise<void> {
  const backend = findDisplay()?.name;
  if (!backend || (backend !== "wayland" && process.env.DISPLAY)) return;
  console.log("\nThe same page now shows on the display. Control-C ends it.");
  await runCommandLine(["run", PAGE, ...(backend === "wayland" ? ["--size", "1280x720"] : [])]);
}

// npm runs a script in the package's folder, but paths are meant from where it was called.
process.chdir(process.env.INIT_CWD ?? ".");
if (process.argv.length > 2) {
  await runCommandLine();
} else {
  await drawKioskPage(resolve("vitrine.png"));
  await showKioskPage();
}
