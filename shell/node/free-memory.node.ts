/** Every thread says here that it has collected its garbage. */
export const COLLECTIONS_CHANNEL = "vitrine:collections";

/** V8 frees dead buffers a little after their collection. This is also the least time between two trims. */
const TRIM_DELAY_MS = 500;
const M_TRIM_THRESHOLD = -1;
const SPARE_ARENA_BYTES = 2 ** 20;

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

type Trim = (spare: number) => unknown;

let mallocTrim: Promise<Trim | null> | undefined;

async function trimArenas(): Promise<void> {
  // Other C libraries have no such calls.
  mallocTrim ??= prepareGlibc().catch(() => null);
  (await mallocTrim)?.(0);
}

async function prepareGlibc(): Promise<Trim> {
  const libc = (await import("koffi")).default.load("libc.so.6");
  // A trim leaves out the end of a thread's arena, which only this threshold frees, and glibc raises it to 64 MB.
  libc.func("int mallopt(int param, int value)")(M_TRIM_THRESHOLD, SPARE_ARENA_BYTES);
  return libc.func("int malloc_trim(size_t pad)");
}
