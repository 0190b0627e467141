import { closeSync, constants } from "node:fs";
import { displayTime } from "../../layers/clock";
import { textOf } from "../linux/c-struct";
import { openDevice } from "../linux/devices.node";
import { attempt, exchange, fromMonotonic, ioctl, readAvailable, watchReadable } from "../linux/system-calls.node";
import type { Axis, Capabilities, Decoder } from "./device";
import { AXIS_INFO, EVDEV as E, INPUT_EVENT, REPLY_BYTES } from "./evdev-abi";

const EVENTS_AT_ONCE = 64;

/** One of /dev/input/event*. */
export class EvdevDevice {
  readonly capabilities: Capabilities;
  readonly #descriptor: number;
  readonly #buffer = new Uint8Array(EVENTS_AT_ONCE * INPUT_EVENT.size);
  #decoders: readonly Decoder[] = [];
  #stopWatching: (() => void) | undefined;
  #isDropping = false;

  constructor(path: string) {
    this.#descriptor = openDevice(path, constants.O_RDONLY | constants.O_NONBLOCK, "input");
    const axes = [...this.#codesOf(E.EV_ABS)].filter((code) => code < E.ABS_CNT);
    try {
      this.capabilities = {
        name: textOf(this.#ask(E["EVIOCGNAME(128)"])).trim(),
        keys: this.#codesOf(E.EV_KEY),
        relativeAxes: this.#codesOf(E.EV_REL),
        axes: new Map(axes.map((code) => [code, this.#axis(code)])),
        isDirect: bitsOf(this.#ask(E["EVIOCGPROP(128)"])).has(E.INPUT_PROP_DIRECT),
      };
    } catch (error) {
      closeSync(this.#descriptor);
      throw error;
    }
  }

  /** Takes the device for this program alone, so that nothing typed at a kiosk reaches the console behind it. */
  read(decoders: readonly Decoder[], onGone: () => void): void {
    this.#decoders = decoders;
    attempt(() => ioctl(this.#descriptor, E.EVIOCGRAB, 1));
    attempt(() => ioctl(this.#descriptor, E.EVIOCSCLOCKID, new Uint8Array(Int32Array.of(E.CLOCK_MONOTONIC).buffer)));
    this.#stopWatching = watchReadable(this.#descriptor, () => {
      let bytes: Uint8Array = new Uint8Array();
      if (!attempt(() => (bytes = readAvailable(this.#descriptor, this.#buffer)))) return onGone();
      for (let at = 0; at < bytes.length; at += INPUT_EVENT.size) this.#decode(bytes, at);
    });
  }

  close(): void {
    this.#stopWatching?.();
    closeSync(this.#descriptor);
    for (const decoder of this.#decoders) {
      decoder.reset(displayTime());
      decoder.close?.(displayTime());
    }
  }

  /** https://docs.kernel.org/input/event-codes.html#ev-syn */
  #decode(bytes: Uint8Array, at: number): void {
    const { type, code, value, input_event_sec, input_event_usec } = INPUT_EVENT.read(bytes, at);
    const time = fromMonotonic(Number(input_event_sec), Number(input_event_usec));
    const isReport = type === E.EV_SYN && code === E.SYN_REPORT;
    const isDrop = type === E.EV_SYN && code === E.SYN_DROPPED;
    for (const decoder of this.#isDropping ? [] : this.#decoders) {
      if (isDrop) decoder.reset(time);
      else if (isReport) decoder.report?.(time);
      else decoder.event(type, code, value, time);
    }
    this.#isDropping = isDrop || (this.#isDropping && !isReport);
  }

  #axis(code: number): Axis {
    const slots = new Int32Array(REPLY_BYTES / 4).fill(code, 0, 1);
    const hasSlots = attempt(() => ioctl(this.#descriptor, E["EVIOCGMTSLOTS(128)"], new Uint8Array(slots.buffer)));
    const axis = exchange(this.#descriptor, E["EVIOCGABS(0)"] + code, AXIS_INFO);
    return hasSlots ? { ...axis, slotValues: slots.subarray(1) } : axis;
  }

  #codesOf(type: number): Set<number> {
    return bitsOf(this.#ask(E["EVIOCGBIT(0, 128)"] + type));
  }

  /** All zeros where the device has no answer. */
  #ask(request: number): Uint8Array {
    const reply = new Uint8Array(REPLY_BYTES);
    attempt(() => ioctl(this.#descriptor, request, reply));
    return reply;
  }
}

function bitsOf(bytes: Uint8Array): Set<number> {
  return new Set(
    Array.from({ length: bytes.length * 8 }, (_, bit) => bit).filter((bit) => bytes[bit >> 3] & (1 << (bit & 7))),
  );
}
