import { execFile } from "node:child_process";
import { builtPath } from "../../build/built";

export interface Outcome {
  status: number;
  stdout: string;
  stderr: string;
}

export function run(command: string, args: string[], cwd?: string, env: NodeJS.ProcessEnv = {}): Promise<Outcome> {
  const options = { cwd, env: { ...process.env, VITRINE_DEBUG: "", ...env }, maxBuffer: 1 << 28 };
  return new Promise((resolve, reject) =>
    execFile(command, args, options, (error, stdout, stderr) => {
      if (error && typeof error.code !== "number") reject(error);
      else resolve({ status: Number(error?.code ?? 0), stdout, stderr });
    }),
  );
}

/** Runs the built command line. */
export function vitrine(args: string[], cwd?: string, env?: NodeJS.ProcessEnv): Promise<Outcome> {
  return run(process.execPath, [builtPath("vitrine.cjs"), ...args], cwd, env);
}
