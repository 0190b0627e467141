import { spawn } from "node:child_process";
import type { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import type { VideoSource } from "../../layers/commit/commit";

/** Containers that hold their own data. A playlist could name files that the page may not read. */
const FORMATS = "mov,matroska,ogg,avi,mpegts";
const KEPT_ERROR_LENGTH = 2000;

export interface RunningTool {
  readonly output: Readable;
  /** Rejects with the cause if the tool is missing or fails. */
  readonly finished: Promise<void>;
  stop(): void;
}

/** Runs a tool of FFmpeg's on one video, which is all that it can read. */
export function runTool(
  tool: "ffmpeg" | "ffprobe",
  source: VideoSource,
  beforeInput: readonly string[],
  afterInput: readonly string[] = [],
): RunningTool {
  const input = ["-format_whitelist", FORMATS, ...inputArguments(source)];
  const child = spawn(tool, ["-loglevel", "error", ...beforeInput, ...input, ...afterInput]);
  // The tool closes its input once it has read enough.
  child.stdin.on("error", () => {}).end(source.bytes);
  let errors = "";
  child.stderr.on("data", (text: Buffer) => {
    errors = (errors + text).slice(-KEPT_ERROR_LENGTH);
  });
  const finished = new Promise<void>((resolve, reject) => {
    child.on("error", (error: NodeJS.ErrnoException) =>
      reject(
        error.code === "ENOENT" ? new Error("video needs FFmpeg, which is not installed (Debian: ffmpeg)") : error,
      ),
    );
    child.on("close", (status) => (status === 0 || child.killed ? resolve() : reject(failure(errors))));
  });
  // It is awaited only after the output has been read.
  finished.catch(() => {});
  return { output: child.stdout, finished, stop: () => child.kill("SIGKILL") };
}

function inputArguments({ url, bytes }: VideoSource): string[] {
  if (!bytes) return ["-protocol_whitelist", "file", "-i", `file:${fileURLToPath(url)}`];
  if (!needsSeeking(bytes)) return ["-protocol_whitelist", "pipe", "-i", "pipe:0"];
  return ["-protocol_whitelist", "cache,pipe", "-read_ahead_limit", "-1", "-i", "cache:pipe:0"];
}

/** An MP4 file may have its index after its data. FFmpeg then needs a copy on disk, which other files are spared. */
function needsSeeking(bytes: Uint8Array): boolean {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = 0; at + 8 <= file.length; at += Math.max(8, file.readUInt32BE(at))) {
    const box = file.toString("latin1", at + 4, at + 8);
    if (box === "mdat" || box === "moov") return box === "mdat";
  }
  return false;
}

function failure(errors: string): Error {
  const detail = errors.trim().split("\n").at(-1)?.split(": ").at(-1);
  return new Error(`the file is damaged, or of a kind that is not supported${detail ? ` (FFmpeg: ${detail})` : ""}`);
}
