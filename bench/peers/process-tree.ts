import { readdirSync, readFileSync } from "node:fs";

const MS_PER_TICK = 10;

export interface Usage {
  readonly cpuMs: number;
  /** Proportional: a page that processes share counts once. */
  readonly megabytes: number;
}

/** Of a process and all that it has started. */
export function usageOfTree(root: number): Usage {
  const all = readdirSync("/proc")
    .filter(Number)
    .map((pid) => {
      // After the command's name, which may hold spaces: proc_pid_stat(5).
      const fields = readProcess(pid, "stat")
        .replace(/^.*\) /s, "")
        .split(" ")
        .map(Number);
      return { pid: Number(pid), parent: fields[1], ticks: fields[11] + fields[12] };
    });
  const tree = all.filter(({ pid }) => pid === root);
  let [cpuMs, kilobytes] = [0, 0];
  for (const { pid, ticks } of tree) {
    tree.push(...all.filter(({ parent }) => parent === pid));
    cpuMs += ticks * MS_PER_TICK;
    kilobytes += Number(/^Pss:\s+(\d+)/m.exec(readProcess(pid, "smaps_rollup"))?.[1] ?? 0);
  }
  return { cpuMs, megabytes: kilobytes / 1024 };
}

/** Empty for a process that has just ended. */
function readProcess(pid: string | number, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "utf8");
  } catch {
    return "";
  }
}
