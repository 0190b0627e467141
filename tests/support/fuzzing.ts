/** How long each property test runs, with new seeds, when FUZZ_SECONDS is set. Else zero. */
export const FUZZ_MS = 1000 * Number(process.env.FUZZ_SECONDS ?? 0);

/** For `fc.assert`: the same few cases every time, unless FUZZ_SECONDS asks for more. */
export function fuzzing(numRuns: number) {
  return FUZZ_MS ? { numRuns: Number.MAX_SAFE_INTEGER, interruptAfterTimeLimit: FUZZ_MS } : { numRuns, seed: 1 };
}
