import { displayTime } from "../layers/clock";
import type { Input } from "../platform-backends/backend";
import type { ViewInput } from "./view";

const PHASES = { pointer: ["down", "move", "up", "cancel"], key: ["down", "repeat", "up"] };

/** Turns an embedder's input into what a backend would send. */
export class InputTranslator {
  readonly #pressed = new Set<number>();

  /** Throws a TypeError that says what is wrong with the input. */
  translate(input: ViewInput, scale: number): Input {
    const time = displayTime();
    if (input.type === "key") {
      checkPhase(input);
      const { phase, key, code = codeOf(key), modifiers = [] } = input;
      if (typeof key !== "string" || !key) throw new TypeError('key input needs a key, such as "a" or "Enter"');
      return { type: "key", phase, key, code, modifiers, time };
    }
    const scaled = (length: number): number => {
      if (!Number.isFinite(length)) throw new TypeError(`the input's positions must be numbers, not ${length}`);
      return length * scale;
    };
    if (input.type === "wheel") {
      const [x, y, deltaX, deltaY] = [input.x, input.y, input.deltaX ?? 0, input.deltaY ?? 0].map(scaled);
      return { type: "wheel", x, y, deltaX, deltaY, time };
    }
    if (input.type !== "pointer") throw new TypeError("the input's type must be pointer, wheel or key");
    checkPhase(input);
    const { phase, device = "mouse", id = 1 } = input;
    if (phase === "down") this.#pressed.add(id);
    else if (phase !== "move") this.#pressed.delete(id);
    const buttons = input.buttons ?? Number(this.#pressed.has(id));
    return { type: "pointer", phase, device, id, x: scaled(input.x), y: scaled(input.y), buttons, time };
  }
}

function checkPhase({ type, phase }: { type: keyof typeof PHASES; phase: string }): void {
  if (!PHASES[type].includes(phase)) throw new TypeError(`a ${type}'s phase must be one of ${PHASES[type].join(", ")}`);
}

/** The key's place on a US keyboard, where its name tells. */
function codeOf(key: string): string {
  if (/^[a-z]$/i.test(key)) return `Key${key.toUpperCase()}`;
  if (/^\d$/.test(key)) return `Digit${key}`;
  if (key === " ") return "Space";
  return /^\w{2,}$/.test(key) ? key : "";
}
