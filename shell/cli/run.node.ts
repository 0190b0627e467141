import { totalmem } from "node:os";
import { type Command, InvalidArgumentError, Option } from "commander";
import { causeOf } from "../../document/loading/diagnostics";
import { BACKEND_NAMES } from "../../platform-backends/choose-backend.node";
import { Kiosk, type KioskOptions } from "../kiosk/kiosk.node";
import { ROTATIONS } from "../node/display-options.node";
import { COMPOSITOR_NAMES } from "../threaded-view";
import type { CompositorName, ViewSize } from "../view";
import type { DisplayOptions } from "../view.node";
import { originsOption, type PageFlags, viewOptionsOf } from "./page-flags.node";
import { report } from "./report.node";
import { applySettings } from "./settings.node";
import { PAGE, parseNumber, parseSeconds, parseSize } from "./values.node";

const TIME_LIMIT_SECONDS = 15;
const MEMORY_MB = { least: 64, largestDefault: 2048 };
const MEGABYTE = 2 ** 20;

interface RunFlags extends PageFlags, Omit<DisplayOptions, "rotate" | "onEnd"> {
  readonly size?: ViewSize;
  readonly scale?: number;
  readonly rotate?: string;
  readonly compositor?: CompositorName;
  readonly allowOrigin?: readonly string[];
  readonly idle?: number;
  readonly watch?: boolean;
  readonly socket?: string;
  readonly dataDir?: string;
  readonly memoryLimit?: number;
  readonly onFailure?: "recover" | "exit";
}

export function addRun(program: Command): void {
  program
    .command("run")
    .description("show a page on a display, until stopped")
    .usage("PAGE [options]")
    .argument("[PAGE]", PAGE)
    .option("--backend <NAME>", `${BACKEND_NAMES.join(", ")} or a module (default: wayland, else drm, else fbdev)`)
    .option("--size <WxH>", "the display's mode, or a window's size (default: the whole display)", parseSize)
    .option("--refresh-rate <HZ>", "the mode's refresh rate", parseNumber)
    .addOption(
      new Option("--rotate <DEGREES>", "turn the picture and the touch clockwise").choices(ROTATIONS.map(String)),
    )
    .option("--scale <N>", "device pixels in a CSS pixel (default: the display's own)", parseNumber)
    .addOption(
      new Option("--compositor <NAME>", "what composites the layers (default: a real GPU, else software)").choices(
        COMPOSITOR_NAMES,
      ),
    )
    .option("--device <PATH>", "the DRM card or the frame buffer")
    .option("--connector <NAME>", "the DRM connector, such as HDMI-A-2")
    .option("--calibration <MATRIX>", "six numbers for a touch panel, as libinput takes them", parseMatrix)
    .option("--keyboard-layout <NAME>", "an XKB layout, such as de or us(dvorak)")
    .addOption(originsOption("--allow-origin <ORIGIN>", "let the user go only to PAGE's origin and this one"))
    .option("--idle <SECONDS>", "go back to PAGE after this long without input", parseSeconds)
    .option("--watch", "reload a local page when its files change")
    .option("--overlay", "show the frame rate, dropped frames, layers and memory")
    .option("--data-dir <DIR>", "keep cookies, localStorage and a copy of PAGE here")
    .option(
      "--memory-limit <MB>",
      "replace a page that holds more (default: half the memory, at most 2048)",
      parseMemory,
    )
    .addOption(
      new Option("--on-failure <ACTION>", "what to do when a thread is lost (default: recover)").choices([
        "recover",
        "exit",
      ]),
    )
    .option("--socket <PATH>", 'where "vitrine ctl" finds it')
    .option("--config <FILE>", "read options from lines such as: rotate = 90")
    .addHelpText(
      "after",
      "\nEach option can come from the environment too, as in VITRINE_ROTATE=90, and so can VITRINE_PAGE.",
    )
    .action((given: string | undefined, _: unknown, command: Command) => {
      const configured = applySettings(command);
      const page = given ?? configured ?? command.error("say which page to show, as PAGE or as the setting page");
      return run(page, command.opts<RunFlags>());
    });
}

async function run(page: string, flags: RunFlags): Promise<void> {
  let end: (failure?: Error) => void = () => {};
  const ended = new Promise<Error | undefined>((resolve) => {
    end = resolve;
  });
  const quit = (): void => end();
  const options = kioskOptionsOf(page, flags);
  const data = flags.dataDir
    ? (await import("../store/stored-data.node")).StoredData.open(flags.dataDir, report)
    : null;
  const tellSystemd = await findSystemd();
  const kiosk = new Kiosk({ ...options, data: data ?? undefined, onEnd: end, onWell: () => tellSystemd("WATCHDOG=1") });
  // A second signal finds no listener, and ends the process at once.
  for (const signal of ["SIGTERM", "SIGINT", "SIGHUP"]) process.once(signal, quit);
  let stopListening: (() => void) | undefined;
  try {
    await kiosk.start();
    const { backend, reason } = kiosk.view.threads.display ?? {};
    if (reason) report(`Using the ${backend} backend, since ${reason}`);
    stopListening = await listenForControl(kiosk, flags.socket, quit);
    tellSystemd("READY=1");
    const failure = await ended;
    if (failure) throw failure;
  } finally {
    stopListening?.();
    await kiosk.close();
    await data?.close();
  }
}

/** Does nothing unless a service manager listens. */
async function findSystemd(): Promise<(state: "READY=1" | "WATCHDOG=1") => void> {
  if (!process.env.NOTIFY_SOCKET) return () => {};
  try {
    return (await import("../../platform-backends/linux/systemd.node")).openServiceManager();
  } catch (error) {
    report(`Cannot feed systemd's watchdog: ${causeOf(error)}`);
    return () => {};
  }
}

/** The display matters more than its control, unless a socket was asked for. */
async function listenForControl(
  kiosk: Kiosk,
  socket: string | undefined,
  quit: () => void,
): Promise<(() => void) | undefined> {
  const [{ serveControl }, { control }] = await Promise.all([
    import("../kiosk/control-socket.node"),
    import("../kiosk/control.node"),
  ]);
  return serveControl(socket, (request) => control(kiosk, quit, request)).catch((error: unknown) => {
    if (socket) throw error;
    return void report(causeOf(error));
  });
}

function kioskOptionsOf(page: string, flags: RunFlags): Omit<KioskOptions, "onWell"> {
  const { backend = "auto", size, rotate = "0", allowOrigin, idle = 0, ...rest } = flags;
  const { timeLimit = TIME_LIMIT_SECONDS, memoryLimit = defaultMemoryLimit(), onFailure } = flags;
  return {
    ...rest,
    ...viewOptionsOf(flags, report),
    ...size,
    page,
    backend,
    rotate: Number(rotate) as KioskOptions["rotate"],
    allowOrigins: allowOrigin,
    idleTime: idle * 1000,
    timeLimit: timeLimit * 1000,
    memoryLimit: memoryLimit * MEGABYTE,
    endsOnFailure: onFailure === "exit",
    onWarning: report,
  };
}

/** In megabytes. A container or a service may have less than the machine. */
function defaultMemoryLimit(): number {
  const available = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  return Math.min(Math.floor(available / MEGABYTE / 2), MEMORY_MB.largestDefault);
}

function parseMemory(text: string): number {
  const megabytes = parseNumber(text);
  if (megabytes < MEMORY_MB.least) throw new InvalidArgumentError(`Give at least ${MEMORY_MB.least}.`);
  return megabytes;
}

function parseMatrix(text: string): number[] {
  const numbers = text
    .trim()
    .split(/\s*,\s+|\s+|,/)
    .map(Number);
  if (numbers.length === 6 && numbers.every(Number.isFinite)) return numbers;
  throw new InvalidArgumentError('Give six numbers, as in "1 0 0 0 1 0".');
}
