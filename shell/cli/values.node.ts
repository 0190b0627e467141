import { InvalidArgumentError } from "commander";
import { causeOf } from "../../document/loading/diagnostics";
import type { ViewSize } from "../view";

/** A timer counts milliseconds in 31 bits. */
const MAX_SECONDS = 24 * 24 * 3600;

export const PAGE = "a file, a folder with an index.html, or an http(s) URL";

export function parseSize(text: string): ViewSize {
  const match = /^(\d+)\s*[x×]\s*(\d+)$/i.exec(text.trim());
  if (!match) throw new InvalidArgumentError("Give a width and a height, as in 800x480.");
  return { width: Number(match[1]), height: Number(match[2]) };
}

export function parseNumber(text: string): number {
  const number = text.trim() ? Number(text) : Number.NaN;
  if (!Number.isFinite(number) || number < 0) throw new InvalidArgumentError("Give a number that is not negative.");
  return number;
}

/** A parser that gives its text as it is, once `check` has not thrown for it. */
export function checked(check: (text: string) => unknown): (text: string) => string {
  return (text) => {
    try {
      check(text);
      return text;
    } catch (error) {
      throw new InvalidArgumentError(`${causeOf(error).replace(/^the /, "The ")}.`);
    }
  };
}

export function parseSeconds(text: string): number {
  const seconds = parseNumber(text);
  if (seconds > MAX_SECONDS) throw new InvalidArgumentError(`Give at most ${MAX_SECONDS} seconds.`);
  return seconds;
}
