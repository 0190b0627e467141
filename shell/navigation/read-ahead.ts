type Read = () => Promise<Uint8Array | null>;

const MAX_BYTES_AHEAD = 256 * 1024;

/**
 * Takes the start of a body before it is asked for. Pages often never read a short reply, which would otherwise keep
 * one of its server's few connections until the page's garbage is collected.
 */
export function readingAhead(read: Read): Read {
  const parts: ReturnType<Read>[] = [];
  let isWanted = false;
  const fill = async (): Promise<void> => {
    for (let bytes = 0; bytes < MAX_BYTES_AHEAD && !isWanted; ) {
      const next = read();
      parts.push(next);
      const part = await next;
      if (!part) return;
      bytes += part.length;
    }
  };
  // Whoever takes that part hears of the failure.
  fill().catch(() => {});
  return () => {
    isWanted = true;
    return parts.shift() ?? read();
  };
}
