import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { connect, type Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { buildSync } from "esbuild";
import { projectRoot } from "../../../build/project";
import { Picture } from "../../support/picture";
import type { Orders } from "./guest";

const SCRIPT = process.env.DISPLAY_VM ?? join(projectRoot, "../shared/tools/display-vm");

const linesOf = (input: NodeJS.ReadableStream) => createInterface({ input })[Symbol.asyncIterator]();

/** A virtual machine with a real kernel, an 800×480 display, a keyboard and a pointer. It sees this machine's files. */
export class Machine {
  /** Both can write here. */
  readonly folder = mkdtempSync(join(tmpdir(), "vitrine-vm-"));
  /** What its programs have printed. */
  log = "";
  readonly #process: ChildProcess;
  readonly #answers: AsyncIterator<string>;
  #monitor: { socket: Socket; lines: AsyncIterator<string> } | undefined;
  #orders = 0;

  constructor() {
    if (!existsSync(SCRIPT)) throw new Error(`There is no ${SCRIPT}; name the script with DISPLAY_VM`);
    const guest = join(this.folder, "guest.mjs");
    const entryPoints = [join(import.meta.dirname, "guest.ts")];
    buildSync({ entryPoints, outfile: guest, bundle: true, platform: "node", format: "esm", external: ["koffi"] });
    symlinkSync(join(projectRoot, "node_modules"), join(this.folder, "node_modules"));
    const flags = ["--qmp", join(this.folder, "qmp"), "--scratch", this.folder];
    const machine = spawn(SCRIPT, [...flags, "--", process.execPath, guest, this.folder], { cwd: projectRoot });
    machine.stderr.on("data", (text) => {
      this.log += text;
    });
    this.#answers = linesOf(machine.stdout);
    this.#process = machine;
  }

  async order<Name extends keyof Orders>(
    name: Name,
    ...values: Parameters<Orders[Name]>
  ): Promise<Awaited<ReturnType<Orders[Name]>>> {
    writeFileSync(join(this.folder, "next"), JSON.stringify([name, ...values]));
    renameSync(join(this.folder, "next"), join(this.folder, `${this.#orders++}.json`));
    const { value, done } = await this.#answers.next();
    if (done) throw new Error(`The virtual machine has ended:\n${this.log}`);
    return JSON.parse(value)[0];
  }

  async screen(): Promise<Picture> {
    const filename = join(this.folder, "screen.png");
    await this.#execute("screendump", { filename, format: "png" });
    return Picture.fromPng(readFileSync(filename));
  }

  /** With its own pointer, at a pixel of the display. */
  async click(x: number, y: number): Promise<void> {
    // The kernel drops a position that repeats the last, even one that another program read.
    for (const offset of [1, 0]) {
      const place = Object.entries({ x: (x + offset) / 800, y: (y + offset) / 480 }).map(([axis, share]) => ({
        type: "abs",
        data: { axis, value: Math.round(share * 32767) },
      }));
      await this.#execute("input-send-event", { events: place });
    }
    for (const down of [true, false])
      await this.#execute("input-send-event", { events: [{ type: "btn", data: { button: "left", down } }] });
  }

  /** With its own keyboard: all down, then all up. The names are QEMU's. */
  async press(...keys: string[]): Promise<void> {
    const events = [true, false].flatMap((down) =>
      keys.map((data) => ({ type: "key", data: { down, key: { type: "qcode", data } } })),
    );
    for (const event of events) await this.#execute("input-send-event", { events: [event] });
  }

  async close(): Promise<void> {
    this.#monitor?.socket.destroy();
    if (this.#process.kill()) await once(this.#process, "exit");
    rmSync(this.folder, { recursive: true, force: true });
  }

  /** https://www.qemu.org/docs/master/interop/qmp-spec.html */
  async #execute(execute: string, parameters: object): Promise<void> {
    if (!this.#monitor) {
      const socket = connect(join(this.folder, "qmp"));
      this.#monitor = { socket, lines: linesOf(socket) };
      await this.#execute("qmp_capabilities", {});
    }
    this.#monitor.socket.write(JSON.stringify({ execute, arguments: parameters }));
    for (;;) {
      const reply = JSON.parse((await this.#monitor.lines.next()).value);
      if (reply.error) throw new Error(`${execute}: ${reply.error.desc}`);
      if (reply.return) return;
    }
  }
}
