import { readSync } from "node:fs";
import { getSystemErrorName } from "node:util";
import koffi from "koffi";
import type { CStruct, Values } from "./c-struct";
import { loadLibrary } from "./native-library.node";

export const LIBC = {
  file: "libc.so.6",
  debianPackage: "libc6",
  prototypes: {
    bind: "int bind(int, const struct sockaddr *, socklen_t)",
    calloc: "void *calloc(size_t, size_t)",
    // For descriptors that Node did not open, about which its own `close` warns in a thread.
    close: "int close(int)",
    getpagesize: "int getpagesize(void)",
    ioctl: "int ioctl(int, unsigned long, ...)",
    memfdCreate: "int memfd_create(const char *, unsigned int)",
    mmap: "void *mmap64(void *, size_t, int, int, int, off64_t)",
    munmap: "int munmap(void *, size_t)",
    socket: "int socket(int, int, int)",
  },
};

export const libc = loadLibrary(LIBC);

export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? "";
}

/** For the native call that has just failed. Its `code` is the name of `errno`. */
export function lastError(doing: string): Error {
  const code = getSystemErrorName(-(koffi.errno() || 1));
  return Object.assign(new Error(`${doing} failed with ${code}`), { code });
}

/** Starts again after a signal, and when the driver asks for that, as libdrm does. */
export function ioctl(descriptor: number, request: number, argument: Uint8Array | number = 0): void {
  while (libc.ioctl(descriptor, request, typeof argument === "number" ? "long" : "void *", argument) < 0) {
    const error = lastError(`ioctl 0x${request.toString(16)}`);
    if (codeOf(error) !== "EINTR" && codeOf(error) !== "EAGAIN") throw error;
  }
}

/** An `ioctl` that takes a structure and fills it in. */
// biome-ignore lint/suspicious/noExplicitAny: it is generic over every structure.
export function exchange<Struct extends CStruct<any>>(
  descriptor: number,
  request: number,
  struct: Struct,
  values: Partial<Values<Struct>> = {},
): Values<Struct> {
  const bytes = struct.write(values);
  ioctl(descriptor, request, bytes);
  return struct.read(bytes);
}

/** For a call that a device may lack or refuse without harm. Gives whether it worked. */
export function attempt(call: () => unknown): boolean {
  try {
    call();
    return true;
  } catch (error) {
    if (!codeOf(error)) throw error;
    return false;
  }
}

/** From a descriptor that does not block. Gives 0 bytes once it is drained. */
export function readAvailable(descriptor: number, into: Uint8Array): Uint8Array {
  try {
    return into.subarray(0, readSync(descriptor, into, 0, into.length, null));
  } catch (error) {
    if (codeOf(error) === "EAGAIN" || codeOf(error) === "EINTR") return into.subarray(0, 0);
    throw error;
  }
}

const watchers = new Set<ReturnType<typeof koffi.node.poll>>();
// The process crashes if a thread ends with a watcher open.
process.on("exit", () => {
  for (const watcher of watchers) watcher.close();
});

/** Calls back whenever there is something to read, or the descriptor has failed. Stop it before closing that. */
export function watchReadable(descriptor: number, onReadable: () => void): () => void {
  const handle = (status: unknown): void => {
    try {
      onReadable();
      // libuv stops watching a descriptor that reports an error, though a socket may recover.
      if (status !== 0 && watchers.has(watcher)) watcher.start({ readable: true }, handle);
    } catch (error) {
      // An exception cannot pass through native code, so it is thrown again on the thread's own stack.
      setImmediate(() => {
        throw error;
      });
    }
  };
  const watcher = koffi.node.poll(descriptor, { readable: true }, handle);
  watchers.add(watcher);
  return () => watchers.delete(watcher) && watcher.close();
}

/** The display's time for a time of `CLOCK_MONOTONIC`, by which the kernel stamps events. */
export function fromMonotonic(seconds: number, microseconds: number): number {
  const age = Number(process.hrtime.bigint()) / 1e6 - (seconds * 1000 + microseconds / 1000);
  return performance.timeOrigin + performance.now() - (age >= 0 && age < 1000 ? age : 0);
}
