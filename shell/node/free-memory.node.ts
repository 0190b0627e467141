/** Every thread says here that it has collected its garbage. */
export const COLLECTIONS_CHANNEL = "vitrine:collections";

/** V8 frees dead buffers a little after their collection. This is also the least time between two trims. */
const TRIM_DELAY_MS = 500;

/**
 * glibc keeps what is freed within each thread's arena, so resident memory would rise with every new peak of the
 * decoders and of V8's compilers. After collections this hands it back to the system. Gives its undoing.
 */
export function returnFreeMemory(trim: () => unknown = trimArenas): () => void {
  const channel = new (process.getBuiltinModule("node:worker_threads").BroadcastChannel)(COLLECTIONS_CHANNEL).unref();
  let timer: NodeJS.Timeout | undefined;
  channel.onmessage = () => {
    timer ??= setTimeout(() => {
      timer = undefined;
      trim();
    }, TRIM_DELAY_MS).unref();
  };
  return () => {
    clearTimeout(timer);
    channel.close();
  };
}

let mallocTrim: Promise<((spare: number) => unknown) | null> | undefined;

async function trimArenas(): Promise<void> {
  // Other C libraries have no such call.
  mallocTrim ??= import("koffi")
    .then(({ default: koffi }) => koffi.load("libc.so.6").func("int malloc_trim(size_t pad)"))
    .catch(() => null);
  (await mallocTrim)?.(0);
}
