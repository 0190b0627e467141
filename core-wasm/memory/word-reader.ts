/** Reads 32-bit words in order from memory that the host wrote. */
export class WordReader {
  address: usize = 0;

  int(): i32 {
    this.address += 4;
    return load<i32>(this.address - 4);
  }

  float(): f32 {
    return reinterpret<f32>(this.int());
  }

  /** A length, then UTF-16 code units padded to a whole word. */
  text(): string {
    const bytes = this.int() << 1;
    const text = String.UTF16.decodeUnsafe(this.address, bytes);
    this.address += (bytes + 3) & ~3;
    return text;
  }
}
