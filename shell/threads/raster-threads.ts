import type { RasterThreads } from "../../compositor/options";
import type { Thread } from "../platform";

/** Past this many, memory's speed is the limit and each more only costs memory. */
const MAX_RASTER_THREADS = 7;

/** One for each core beside the compositor's own. */
export function rasterThreads(
  cores: number,
  startThread: (name: string, onFailure: (error: Error) => void) => Thread,
): RasterThreads {
  // The jobs of a thread that failed would never finish, so the compositor's thread fails with it.
  const fail = (error: Error): never => {
    throw error;
  };
  return {
    limit: Math.min(cores - 1, MAX_RASTER_THREADS),
    start(start) {
      const thread = startThread("raster", fail);
      thread.port.postMessage(start);
      return thread;
    },
  };
}
