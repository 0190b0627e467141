export { checkResourceSize, MAX_REDIRECTS, MAX_RESOURCE_BYTES } from "../../document/loading/limits";

export interface TimeLimits {
  /** Milliseconds that a server may stay silent. */
  readonly silence: number;
  /** Milliseconds for a whole resource, redirects included. */
  readonly total: number;
}

export const TIME_LIMITS: TimeLimits = { silence: 10_000, total: 120_000 };
/** A script may poll a server that answers only when it has news. An event stream has no limit. */
export const SCRIPT_SILENCE = 300_000;

export function silenceError(milliseconds: number): Error {
  return new Error(`the server was silent for the limit of ${milliseconds / 1000} s`);
}
