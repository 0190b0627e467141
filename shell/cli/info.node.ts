import { spawnSync } from "node:child_process";
import { availableParallelism, totalmem } from "node:os";
import { version } from "../../package.json";

export async function info(): Promise<void> {
  const memory = `${(totalmem() / 2 ** 30).toFixed(1)} GB`;
  console.log(
    `Vitrine ${version} on Node ${process.versions.node}, ${process.platform} ${process.arch}, ${availableParallelism()} cores, ${memory}`,
  );
  if (process.platform !== "linux") return console.log("Of the built-in backends, only headless runs outside Linux.");
  const { choice, displays, gpus, inputs, missing } = await (
    await import("../../platform-backends/survey.node")
  ).survey();
  if (spawnSync("ffmpeg", ["-version"]).error) missing.push("Video: ffmpeg cannot be run (Debian: apt install ffmpeg)");
  console.log(`Backend: ${choice}`);
  for (const [title, lines] of Object.entries({
    Displays: displays,
    GPUs: gpus,
    "Input devices": inputs,
    Missing: missing,
  })) {
    console.log(`\n${title}${lines.length > 0 ? "" : ": none"}`);
    // A device chooses its own name.
    for (const line of lines) console.log(`  ${line.replace(/\p{Cc}/gu, " ")}`);
  }
}
