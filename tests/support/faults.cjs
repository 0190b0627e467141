// Preloaded into every thread of a kiosk under test. The test writes a fault's name to the file that FAULT_FILE names,
// and sends SIGUSR2; the thread that the fault is for then suffers it.
const { readFileSync, writeFileSync } = require("node:fs");
const { isMainThread } = require("node:worker_threads");

const channel = new BroadcastChannel("faults");
channel.unref();

const FAULTS = {
  crashes() {
    throw new Error("an injected crash");
  },
  hangs() {
    for (;;);
  },
  "fills buffers"() {
    globalThis.hoard = new WebAssembly.Memory({ initial: 4096 });
  },
  "sends a bad commit"() {
    const { postMessage } = MessagePort.prototype;
    MessagePort.prototype.postMessage = function (message, transfer) {
      if (message?.type === "commit") message.commit.words.fill(-7, 1);
      postMessage.call(this, message, transfer);
    };
  },
};

if (isMainThread) {
  process.on("SIGUSR2", () => channel.postMessage(readFileSync(process.env.FAULT_FILE, "utf8")));
} else {
  // Known only once the thread's own script runs.
  const thread = () => /(\w+)-thread/.exec(process.argv[1])[1];
  channel.onmessage = ({ data }) => data.startsWith(thread()) && FAULTS[data.slice(thread().length + 1)]?.();
  // A raster thread never returns to its event loop, so it dies as it wakes. A codec's dies as it starts.
  const dieIfDue = () => {
    if (readFileSync(process.env.FAULT_FILE, "utf8") !== `${thread()} dies`) return;
    writeFileSync(process.env.FAULT_FILE, "");
    FAULTS.crashes();
  };
  setImmediate(dieIfDue);
  const { wait } = Atomics;
  Atomics.wait = (...values) => {
    const outcome = wait(...values);
    dieIfDue();
    return outcome;
  };
}
