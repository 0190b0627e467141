// Each thread's masks of the glyphs and corners that it drew lately. They fill a ring, so the oldest give way one by
// one, and no thread ever waits for another.

import { PixelRect } from "../geometry/pixel-rect";
import { takeSmall } from "../scratch";

export const LARGEST_MASK_BYTES = 1 << 16;
const RING_BYTES = 1 << 20;
const SET_BITS = 11;
const WAYS = 4;
const SLOT_BYTES = 32;

/** Coverage, placed relative to an origin. Its rows are padded to a multiple of four, without gaps. */
@unmanaged
export class CachedMask {
  key: v128;
  /** Where its bytes start, counted from the ring's first use. */
  position: u64;
  left: i16;
  top: i16;
  width: i16;
  height: i16;

  /** The slot that has the key, or else the one to `claim` for it. It holds until the next call. */
  @inline static slotFor(key: v128): CachedMask {
    const mixed = i32x4.mul(key, i32x4(0x9e3779b1, 0x01000193, 0x85ebca6b, 0xc2b2ae35));
    const halves = i64x2.extract_lane(mixed, 0) ^ i64x2.extract_lane(mixed, 1);
    const set = slots + ((<u32>halves + <u32>(halves >> 32)) >> (32 - SET_BITS)) * WAYS * SLOT_BYTES;
    let slot = changetype<CachedMask>(set);
    for (let way = 1; way < WAYS && !slot.has(key); way++) {
      const other = changetype<CachedMask>(set + way * SLOT_BYTES);
      if (other.position < slot.position || other.has(key)) slot = other;
    }
    return slot;
  }

  @inline get coverage(): usize {
    return ring + (<usize>this.position & (RING_BYTES - 1));
  }

  @inline has(key: v128): bool {
    return !v128.any_true(v128.xor(this.key, key)) && head - this.position <= <u64>RING_BYTES;
  }

  /** Takes room for coverage, which the caller then writes. */
  claim(key: v128, bounds: PixelRect): void {
    this.key = key;
    this.left = <i16>bounds.left;
    this.top = <i16>bounds.top;
    this.width = <i16>((bounds.width + 3) & ~3);
    this.height = <i16>bounds.height;
    const bytes = <i32>this.width * this.height;
    const room = RING_BYTES - (<i32>head & (RING_BYTES - 1));
    if (bytes > room) head += room;
    this.position = head;
    head += bytes;
  }
}

let slots: usize = 0;
let ring: usize = 0;
/** Starts so that a slot that was never used counts as overwritten. */
let head: u64 = RING_BYTES * 2;

export function setUpMaskCache(): void {
  slots = takeSmall((WAYS * SLOT_BYTES) << SET_BITS);
  ring = takeSmall(RING_BYTES);
}
