import { asOneLine, causeOf } from "../../document/loading/diagnostics";

export enum ExitStatus {
  Done = 0,
  Failed = 1,
  WrongUsage = 2,
}

export function report(line: string): void {
  process.stderr.write(`vitrine: ${asOneLine(line)}\n`);
}

/** The run goes on, and ends as a failure. With `VITRINE_DEBUG` set, the stack follows the line. */
export function reportError(error: unknown, status = ExitStatus.Failed): void {
  report(causeOf(error));
  if (process.env.VITRINE_DEBUG) console.error(error);
  process.exitCode = status;
}
