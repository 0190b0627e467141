import { displayTime } from "../../layers/clock";
import { codeOf, watchReadable } from "../linux/system-calls.node";
import type { Card } from "./card.node";
import type { Output } from "./choose-output";

const BUSY_RETRY_MS = 2;
/** A flip can be lost with its display. */
const FLIP_LIMIT_MS = 3000;
/** While another program has the card, or the driver refuses the mode. */
const REFUSED_RETRY_MS = 1000;

export interface Frame {
  readonly framebuffer: number;
  readonly width: number;
  readonly height: number;
  /** The display no longer reads it. */
  release(): void;
}

export interface ScanoutListener {
  displayed(time: number): void;
  warn(line: string): void;
  failed(reason: string): void;
}

/** Puts frames on one output: the first by setting its mode, and the rest by page flips. Each gets one reply. */
export class Scanout {
  #output: Output | null = null;
  #isModeSet = false;
  #restore: (() => void) | undefined;
  #shown: Frame | undefined;
  #coming: Frame | undefined;
  #timer: NodeJS.Timeout | undefined;
  #lastRefusal = "";
  readonly #stopWatching: () => void;

  constructor(
    private readonly card: Card,
    private readonly listener: ScanoutListener,
  ) {
    this.#stopWatching = watchReadable(card.descriptor, () => this.#readFlips());
  }

  get output(): Output | null {
    return this.#output;
  }

  /** The next frame sets the mode again, which also wakes a display that was plugged back in. */
  moveTo(output: Output | null): void {
    const old = this.#output;
    if (old && old.connector.id !== output?.connector.id) this.card.turnOff(old);
    if (output && old?.crtc !== output.crtc) this.#restore = this.card.save(output);
    this.#output = output;
    this.#isModeSet = false;
  }

  show(frame: Frame): void {
    this.#coming = frame;
    const output = this.#output;
    if (output?.mode.width !== frame.width || output.mode.height !== frame.height) {
      this.#later(0, () => this.#drop());
      return;
    }
    try {
      if (this.#isModeSet) this.card.flip(output, frame.framebuffer);
      else this.card.setMode(output, frame.framebuffer);
    } catch (error) {
      this.#tryAgain(frame, codeOf(error));
      return;
    }
    if (this.#isModeSet) this.#later(FLIP_LIMIT_MS, () => this.#tryAgain(frame, "ETIME"));
    else this.#later(0, () => this.#arrive(displayTime()));
    this.#isModeSet = true;
    this.#lastRefusal = "";
  }

  /** Gives back every frame, since their surface is closing. */
  clear(): void {
    this.#shown?.release();
    this.#shown = undefined;
    this.#isModeSet = false;
    if (!this.#coming) return;
    this.#coming.release();
    this.#coming = undefined;
    this.#later(0, () => this.listener.displayed(displayTime()));
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#stopWatching();
    if (this.#output) this.#restore?.();
  }

  #tryAgain(frame: Frame, code: string): void {
    if (code === "EBUSY") {
      this.#later(BUSY_RETRY_MS, () => this.show(frame));
      return;
    }
    const couldNotFlip = this.#isModeSet;
    this.#isModeSet = false;
    if (couldNotFlip) {
      this.show(frame);
      return;
    }
    if (code !== this.#lastRefusal)
      this.listener.warn(`The display refuses its mode (${code}), so that is tried again each second`);
    this.#lastRefusal = code;
    this.#later(REFUSED_RETRY_MS, () => {
      this.card.becomeMaster();
      this.show(frame);
    });
  }

  #readFlips(): void {
    let flips: ReturnType<Card["readFlips"]>;
    try {
      flips = this.card.readFlips();
    } catch (error) {
      this.#stopWatching();
      this.listener.failed(`${this.card.path} has gone away (${codeOf(error)})`);
      return;
    }
    for (const { framebuffer, time } of flips) if (framebuffer === this.#coming?.framebuffer) this.#arrive(time);
  }

  #arrive(time: number): void {
    clearTimeout(this.#timer);
    const old = this.#shown;
    [this.#shown, this.#coming] = [this.#coming, undefined];
    old?.release();
    this.listener.displayed(time);
  }

  /** A frame for a display that has changed since. */
  #drop(): void {
    this.#coming?.release();
    this.#coming = undefined;
    this.listener.displayed(displayTime());
  }

  #later(delay: number, step: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(step, delay);
  }
}
