import { Command, Option } from "commander";
import { causeOf } from "../../document/loading/diagnostics";
import { TREE_NAMES } from "../../document/page/tree-node";
import { description, version } from "../../package.json";
import { COMPOSITOR_NAMES } from "../threaded-view";
import type { ViewSize } from "../view";
import { checkViewSize } from "../view-size";
import type { BenchOptions } from "./bench.node";
import { addCtl } from "./ctl.node";
import type { DumpOptions } from "./dump.node";
import { pageOptions } from "./page-flags.node";
import type { RenderOptions } from "./render.node";
import { report } from "./report.node";
import { addRun } from "./run.node";
import { PAGE, parseNumber, parseSize } from "./values.node";

export function createProgram(): Command {
  const program = new Command("vitrine")
    .description(description)
    .version(version, "-V, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .helpCommand("help [command]", "print the help of a command")
    .exitOverride()
    .configureOutput({ outputError: (message) => report(message.replace(/^error: /, "")) });
  addRender(program);
  addRun(program);
  addDump(program);
  addBench(program);
  for (const command of program.commands) for (const option of pageOptions()) command.addOption(option);
  addCtl(program);
  program
    .command("info")
    .description("list this device's displays, GPUs and input devices, and what is missing")
    .action(async () => (await import("./info.node")).info());
  return program;
}

function addRender(program: Command): void {
  program
    .command("render")
    .description("draw pages to PNG files")
    .usage("PAGE... (-o FILE.png | --out-dir DIR) [options]")
    .argument("<PAGE...>", PAGE)
    .addOption(new Option("-o, --output <FILE.png>", "where the picture of one page goes").conflicts("outDir"))
    .option("--out-dir <DIR>", "the folder for a picture of each page")
    .addOption(sizeOption())
    .option("--scale <N>", "device pixels in a CSS pixel", parseNumber, 1)
    .option("--time <MS>", "move animations and video on by this long", parseNumber, 0)
    .addOption(
      new Option("--compositor <NAME>", "what composites the layers").choices(COMPOSITOR_NAMES).default("software"),
    )
    .addHelpText(
      "after",
      "\nExamples:\n  vitrine render menu.html -o menu.png\n  vitrine render site/*.html --out-dir pictures --size 800x480",
    )
    .action(async (pages: string[], options: RenderOptions, command: Command) => {
      if (!options.output && !options.outDir) command.error("say where to write, with -o FILE.png or --out-dir DIR");
      if (options.output && pages.length > 1) command.error(`-o takes one page; use --out-dir DIR for ${pages.length}`);
      checkSize({ ...options.size, scale: options.scale }, command);
      return (await import("./render.node")).render(pages, options);
    });
}

function addDump(program: Command): void {
  program
    .command("dump")
    .description("print one of a page's three trees")
    .usage("PAGE --tree render|layers|graphics [options]")
    .argument("<PAGE>", PAGE)
    .addOption(new Option("--tree <NAME>", "which tree").choices(TREE_NAMES).makeOptionMandatory())
    .addOption(sizeOption())
    .option("--json", "print JSON")
    .action(async (page: string, options: DumpOptions, command: Command) => {
      checkSize(options.size, command);
      return (await import("./dump.node")).dump(page, options);
    });
}

function addBench(program: Command): void {
  program
    .command("bench")
    .description("find out whether a page is smooth on this device, with no display")
    .argument("<PAGE>", PAGE)
    .addOption(sizeOption())
    .option("--scale <N>", "device pixels in a CSS pixel", parseNumber, 1)
    .addOption(new Option("--compositor <NAME>", "what composites the layers").choices(COMPOSITOR_NAMES))
    .option("--seconds <N>", "how long to measure", parseNumber, 5)
    .option("--json", "print JSON")
    .option("--html <FILE>", "write a report with plots")
    .option("--trace <FILE>", "write a trace for Perfetto")
    .action(async (page: string, options: BenchOptions, command: Command) => {
      checkSize({ ...options.size, scale: options.scale }, command);
      if (options.seconds < 0.1 || options.seconds > 3600) command.error("--seconds must be from 0.1 to 3600");
      await (await import("./bench.node")).bench(page, options);
    });
}

function sizeOption(): Option {
  return new Option("--size <WxH>", "the viewport, in CSS pixels")
    .argParser(parseSize)
    .default({ width: 1920, height: 1080 }, "1920x1080");
}

function checkSize(size: ViewSize, command: Command): void {
  try {
    checkViewSize(size);
  } catch (error) {
    command.error(causeOf(error));
  }
}
