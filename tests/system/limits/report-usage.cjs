// Loaded into the command under test, whose standard output is otherwise empty.
if (require("node:worker_threads").isMainThread) {
  process.on("exit", () => require("node:fs").writeSync(1, JSON.stringify(process.resourceUsage())));
}
