import { displayTime } from "../../layers/clock";
import type { KeyInput } from "../backend";
import { codeOfKey, nameOfKey, usCharacter } from "./key-codes";

const REPEAT_DELAY_MS = 500;
const REPEAT_INTERVAL_MS = 35;
const MODIFIERS = ["Shift", "Control", "Alt", "Meta"] as const;
const NEVER_REPEATS = /^(Shift|Control|Alt|AltGraph|Meta|.*Lock|Dead)$/;
const ACCENT = /^\p{M}$/u;

/** A layout, with the state of its modifiers. */
export interface Keymap {
  /** What a key means now: a character, a combining mark for a dead key, a key's name, or empty if it does not say. */
  meaningOf(linuxCode: number): string;
  /** For a keymap that follows the keys by itself. */
  press?(linuxCode: number, isDown: boolean): void;
  /** For one whose state a Wayland compositor keeps. */
  setModifiers?(depressed: number, latched: number, locked: number, group: number): void;
  close?(): void;
}

/** Turns Linux's key codes into key input, with repeats and dead keys. It has the US layout until it gets another. */
export class Keyboard {
  keymap: Keymap = {
    meaningOf: (linuxCode) => usCharacter(codeOfKey(linuxCode), this.#holds("Shift"), this.#isCapsLocked),
  };
  /** What each key that is down meant when it was pressed. */
  readonly #down = new Map<number, string>();
  #isCapsLocked = false;
  #accent = "";
  #repeat: { readonly linuxCode: number; timer: ReturnType<typeof setTimeout> } | undefined;

  constructor(private readonly send: (input: KeyInput) => void) {}

  useKeymap(keymap: Keymap): void {
    this.keymap.close?.();
    this.keymap = keymap;
  }

  key(linuxCode: number, isDown: boolean, time: number): void {
    const held = this.#down.get(linuxCode);
    if (isDown === (held !== undefined)) return;
    const key = held ?? this.#keyOf(linuxCode);
    this.keymap.press?.(linuxCode, isDown);
    if (isDown) this.#down.set(linuxCode, key);
    else this.#down.delete(linuxCode);
    if (isDown && key === "CapsLock") this.#isCapsLocked = !this.#isCapsLocked;
    if (isDown || this.#repeat?.linuxCode === linuxCode) this.#stopRepeating();
    if (isDown && !NEVER_REPEATS.test(key)) this.#repeatAfter(REPEAT_DELAY_MS, linuxCode, key);
    this.#send(isDown ? "down" : "up", linuxCode, key, time);
  }

  releaseAll(): void {
    for (const linuxCode of this.#down.keys()) this.key(linuxCode, false, displayTime());
  }

  close(): void {
    this.releaseAll();
    this.keymap.close?.();
  }

  #keyOf(linuxCode: number): string {
    const meaning = this.keymap.meaningOf(linuxCode) || nameOfKey(codeOfKey(linuxCode));
    if (ACCENT.test(meaning)) {
      this.#accent = meaning;
      return "Dead";
    }
    if (NEVER_REPEATS.test(meaning)) return meaning;
    const accented = (meaning + this.#accent).normalize();
    this.#accent = "";
    return accented.length === 1 ? accented : meaning;
  }

  #holds(key: string): boolean {
    return [...this.#down.values()].includes(key);
  }

  #send(phase: KeyInput["phase"], linuxCode: number, key: string, time: number): void {
    const modifiers = MODIFIERS.filter((modifier) => this.#holds(modifier));
    this.send({ type: "key", phase, key, code: codeOfKey(linuxCode), modifiers, time });
  }

  #repeatAfter(delay: number, linuxCode: number, key: string): void {
    const timer = setTimeout(() => {
      this.#repeatAfter(REPEAT_INTERVAL_MS, linuxCode, key);
      this.#send("repeat", linuxCode, key, displayTime());
    }, delay);
    this.#repeat = { linuxCode, timer };
  }

  #stopRepeating(): void {
    clearTimeout(this.#repeat?.timer);
    this.#repeat = undefined;
  }
}
