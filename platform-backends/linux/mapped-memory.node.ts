import type { MemoryLender } from "../backend";
import { WORD_BYTES } from "./c-struct";
import { addressOf, bytesAt, type Pointer } from "./native-library.node";
import { lastError, libc } from "./system-calls.node";

export const MEMORY_CONSTANTS = {
  PROT_READ: 1,
  PROT_WRITE: 2,
  MAP_SHARED: 1,
  MAP_PRIVATE: 2,
  MAP_FIXED: 0x10,
  MAP_ANONYMOUS: 0x20,
  MFD_CLOEXEC: 1,
};

const { PROT_READ, PROT_WRITE, MAP_SHARED, MAP_PRIVATE, MAP_FIXED, MAP_ANONYMOUS } = MEMORY_CONSTANTS;
const MAP_FAILED = BigInt.asUintN(WORD_BYTES * 8, -1n);
const READ_WRITE = PROT_READ | PROT_WRITE;

export interface Mapping {
  /** Must not be touched after `unmap`. */
  readonly bytes: Uint8Array;
  unmap(): void;
}

export function mapShared(descriptor: number, length: number, offset = 0n): Mapping {
  return mapAnywhere(length, READ_WRITE, MAP_SHARED, descriptor, offset);
}

export function mapForReading(descriptor: number, length: number): Mapping {
  return mapAnywhere(length, PROT_READ, MAP_PRIVATE, descriptor, 0n);
}

/** Lays a display's buffer over a range of the raster threads' memory, so that they draw straight into it. */
export function mapForDrawing(lender: MemoryLender, descriptor: number, length: number, offset = 0n): Mapping {
  const bytes = lender.borrow(length);
  const address = addressOf(bytes);
  // Only shared memory is known never to move.
  if (!(bytes.buffer instanceof SharedArrayBuffer) || address % BigInt(libc.getpagesize()) !== 0n) {
    lender.giveBack(bytes);
    return mapShared(descriptor, length, offset);
  }
  const unmap = (): void => {
    map(address, length, READ_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED, -1, 0n);
    lender.giveBack(bytes);
  };
  try {
    map(address, length, READ_WRITE, MAP_SHARED | MAP_FIXED, descriptor, offset);
  } catch (error) {
    unmap();
    throw error;
  }
  return { bytes, unmap };
}

function mapAnywhere(length: number, protection: number, flags: number, descriptor: number, offset: bigint): Mapping {
  const address = map(null, length, protection, flags, descriptor, offset);
  return { bytes: bytesAt(address, length), unmap: () => libc.munmap(address, length) };
}

function map(
  at: Pointer | null,
  length: number,
  protection: number,
  flags: number,
  descriptor: number,
  offset: bigint,
): Pointer {
  const address = libc.mmap(at, length, protection, flags, descriptor, offset);
  if (address === MAP_FAILED) throw lastError("mapping a buffer");
  return address;
}
