import { writeFileSync } from "node:fs";
import { type Command, Option } from "commander";
import { asOneLine } from "../../document/loading/diagnostics";
import type { KioskStats } from "../kiosk/control.node";
import { absolutePage } from "../loading/page-location.node";
import { describeSystemError } from "../loading/system-errors.node";
import { PAGE } from "./values.node";

const PLAIN_COMMANDS = {
  reload: "load the page again",
  back: "go to the page before",
  forward: "go to the page after",
  quit: "end it",
};

export function addCtl(program: Command): void {
  const ctl = program
    .command("ctl")
    .description('steer a "vitrine run" that is under way')
    .addOption(new Option("--socket <PATH>", "its control socket, if it was given one").env("VITRINE_SOCKET"));
  const send = async (command: string, argument?: string): Promise<unknown> =>
    (await import("../kiosk/control-socket.node")).sendControl(ctl.opts().socket, { command, argument });

  ctl
    .command("open")
    .description("show another page")
    .argument("<PAGE>", PAGE)
    .action(async (page: string) => void (await send("open", absolutePage(page))));
  for (const [name, description] of Object.entries(PLAIN_COMMANDS)) {
    ctl
      .command(name)
      .description(description)
      .action(async () => void (await send(name)));
  }
  ctl
    .command("screenshot")
    .description("save the page as it is now, unturned")
    .argument("<FILE.png>")
    .action(async (file: string) => save(file, Buffer.from(String(await send("screenshot")), "base64")));
  ctl
    .command("stats")
    .description("print the frame rate, dropped frames, layers and memory")
    .option("--json", "print JSON")
    .action(async ({ json }: { json?: boolean }) => {
      const stats = (await send("stats")) as KioskStats;
      console.log(json ? JSON.stringify(stats, null, 2) : formatStats(stats));
    });
  ctl
    .command("ping")
    .description("check that the page's and the compositor's threads answer")
    .action(() => send("ping").then(() => console.log("pong")));
}

function save(file: string, png: Uint8Array): void {
  try {
    writeFileSync(file, png);
  } catch (error) {
    throw new Error(`Cannot write ${file}: ${describeSystemError(error)}`);
  }
}

function formatStats({ memory, ...stats }: KioskStats): string {
  const megabytes = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(1)} MB`;
  return Object.entries({
    Page: asOneLine(stats.url),
    Display: `${stats.width}x${stats.height} on ${stats.backend}, with the ${stats.compositor} compositor`,
    Frames: `${stats.framesPerSecond} a second; ${stats.frames} drawn and ${stats.droppedFrames} dropped in ${stats.uptimeSeconds} s`,
    Layers: stats.layers,
    Memory: `${megabytes(memory.resident)}, of which tiles ${megabytes(memory.tiles)} and images ${megabytes(memory.images)}`,
  })
    .map(([name, value]) => `${name.padEnd(8)} ${value}`)
    .join("\n");
}
