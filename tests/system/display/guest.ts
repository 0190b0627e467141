// Runs inside the virtual machine. It takes orders as numbered files in a shared folder, and answers on standard output.

import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync, readFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { chooseBackend } from "../../../platform-backends/choose-backend.node";
import { INPUT_EVENT } from "../../../platform-backends/input/evdev-abi";
import { ioctlNumber } from "../../../platform-backends/linux/c-struct";
import { ioctl } from "../../../platform-backends/linux/system-calls.node";
import { checkContract } from "../../platform-backends/contract";

export interface DeviceSpec {
  name: string;
  keys: number[];
  /** The greatest value of each. */
  axes?: Record<number, number>;
  isDirect?: boolean;
}

/** <linux/uinput.h> */
const uinput = (number: number, size = 4) => ioctlNumber(size ? "w" : "", "U", number, size);
const UI = {
  CREATE: uinput(1, 0),
  SETUP: uinput(3, 92),
  ABS_SETUP: uinput(4, 28),
  EVBIT: uinput(100),
  KEYBIT: uinput(101),
  PROPBIT: uinput(110),
};

const devices = new Map<string, number>();
const processes = new Map<string, ChildProcess>();

const orders = {
  shell(command: string): string {
    const { stdout, stderr } = spawnSync("sh", ["-c", command], { encoding: "utf8" });
    return stdout + stderr;
  },
  start(name: string, command: string): void {
    processes.set(name, spawn("sh", ["-c", `exec env ${command}`], { stdio: ["ignore", 2, 2] }));
  },
  async stop(name: string): Promise<number | null> {
    const child = processes.get(name);
    if (child?.kill()) await once(child, "exit");
    return child?.exitCode ?? null;
  },
  plug({ name, keys, axes = {}, isDirect }: DeviceSpec): void {
    const device = openSync("/dev/uinput", "w");
    devices.set(name, device);
    for (const type of Object.keys(axes).length > 0 ? [1, 3] : [1]) ioctl(device, UI.EVBIT, type);
    for (const key of keys) ioctl(device, UI.KEYBIT, key);
    for (const [code, maximum] of Object.entries(axes)) {
      ioctl(device, UI.ABS_SETUP, new Uint8Array(Int32Array.of(Number(code), 0, 0, maximum, 0, 0, 0).buffer));
    }
    if (isDirect) ioctl(device, UI.PROPBIT, 1);
    ioctl(device, UI.SETUP, Buffer.concat([Buffer.alloc(8), Buffer.from(name)], 92));
    ioctl(device, UI.CREATE);
  },
  contract: (name: string) =>
    checkContract({ openBackend: async (options) => (await chooseBackend(name, options)).backend }, {}),
  unplug(name: string): void {
    closeSync(devices.get(name) as number);
  },
  /** Each report is a list of type, code and value. */
  emit(name: string, reports: number[][][]): void {
    for (const [type, code, value] of reports.flatMap((events) => [...events, [0, 0, 0]])) {
      writeSync(devices.get(name) as number, INPUT_EVENT.write({ type, code, value }));
    }
  },
};

export type Orders = typeof orders;

for (let number = 0; ; number++) {
  const file = join(process.argv[2], `${number}.json`);
  while (!existsSync(file)) await sleep(50);
  const [order, ...values] = JSON.parse(readFileSync(file, "utf8"));
  console.log(JSON.stringify([await orders[order](...values)]));
}
