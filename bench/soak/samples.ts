import { readdirSync, readFileSync } from "node:fs";

export interface Sample {
  readonly time: number;
  /** Resident. */
  readonly megabytes: number;
  readonly descriptors: number;
  readonly threads: number;
}

export interface Series {
  readonly name: string;
  readonly timeUnit: string;
  readonly samples: readonly Sample[];
}

/** From outside the process, so that it neither collects garbage nor allocates for the sample. */
export function sampleProcess(pid: number | undefined, time: number): Sample {
  const status = readFileSync(`/proc/${pid}/status`, "utf8");
  const field = (name: string): number => Number(new RegExp(`^${name}:\\s+(\\d+)`, "m").exec(status)?.[1]);
  return {
    time,
    megabytes: field("VmRSS") / 1024,
    descriptors: readdirSync(`/proc/${pid}/fd`).length,
    threads: field("Threads"),
  };
}
