import { CommanderError } from "commander";
import { createProgram } from "./program.node";
import { ExitStatus, reportError } from "./report.node";

// A reader such as `head` may stop reading once it has enough.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") reportError(error);
});

createProgram()
  .parseAsync()
  .catch((error: unknown) => {
    if (error instanceof CommanderError)
      process.exitCode = error.exitCode === 0 ? ExitStatus.Done : ExitStatus.WrongUsage;
    else reportError(error, error instanceof RangeError ? ExitStatus.WrongUsage : ExitStatus.Failed);
  });
