import { WordReader } from "./word-reader";

/** Where the host puts what is too large for a call's arguments. The next `reserve` drops it. */
class Inbox {
  address: usize = heap.alloc(0);
  private capacity: i32 = 0;
  private readonly words: WordReader = new WordReader();

  reserve(bytes: i32): usize {
    if (bytes > this.capacity) {
      heap.free(this.address);
      this.capacity = max(bytes, 4096);
      this.address = heap.alloc(this.capacity);
    }
    return this.address;
  }

  reader(): WordReader {
    this.words.address = this.address;
    return this.words;
  }

  /** The first `length` UTF-16 code units. */
  text(length: i32): string {
    return String.UTF16.decodeUnsafe(this.address, length << 1);
  }
}

export const inbox = new Inbox();
