import type { IncomingMessage } from "node:http";
import { pipeline, type Transform } from "node:stream";
import { createBrotliDecompress, createInflateRaw, createUnzip } from "node:zlib";

export const ACCEPTED_ENCODINGS = "gzip, deflate, br";

const CHUNKS = { chunkSize: 64 * 1024 };
const ZLIB_ERROR = /^(Z_|ERR__)/;

/** A reply's body, decompressed as it arrives. */
export async function* readBody(message: IncomingMessage): AsyncGenerator<Uint8Array> {
  const encoding = message.headers["content-encoding"]?.trim().toLowerCase() ?? "";
  if (!["gzip", "x-gzip", "deflate", "br"].includes(encoding)) return yield* message;
  const parts: AsyncIterableIterator<Uint8Array> = message[Symbol.asyncIterator]();
  const first = await parts.next();
  if (first.done) return;
  const decoder = decoderFor(encoding, first.value[0]);
  decoder.write(first.value);
  try {
    // An error on either side reaches the reader through the decoder.
    yield* pipeline(parts, decoder, () => {});
  } catch (error) {
    const isDamaged = ZLIB_ERROR.test((error as NodeJS.ErrnoException).code ?? "");
    throw isDamaged ? new Error(`its ${encoding} compression is damaged`) : error;
  } finally {
    message.destroy();
  }
}

function decoderFor(encoding: string, firstByte: number): Transform {
  if (encoding === "br") return createBrotliDecompress(CHUNKS);
  // Some servers send "deflate" without the zlib header, whose first byte names method 8.
  return encoding === "deflate" && (firstByte & 0x0f) !== 8 ? createInflateRaw(CHUNKS) : createUnzip(CHUNKS);
}
