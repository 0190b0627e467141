/** A growing run of 32-bit words: a display list, or a commit. */
export class WordWriter {
  length: i32 = 0;
  private words: StaticArray<i32> = new StaticArray<i32>(256);

  /** Valid until the next write. */
  get address(): usize {
    return changetype<usize>(this.words);
  }

  int(value: i32): void {
    if (this.length === this.words.length) this.grow(1);
    store<i32>(this.address + usize(this.length++ << 2), value);
  }

  float(value: f32): void {
    this.int(reinterpret<i32>(value));
  }

  append(address: usize, count: i32): void {
    if (this.length + count > this.words.length) this.grow(count);
    memory.copy(this.address + ((<usize>this.length) << 2), address, count << 2);
    this.length += count;
  }

  /** Fills in a word, such as a count, that was not known when its place was written. */
  patch(index: i32, value: i32): void {
    this.words[index] = value;
  }

  private grow(extra: i32): void {
    const words = new StaticArray<i32>(max(this.length << 1, this.length + extra));
    memory.copy(changetype<usize>(words), this.address, this.length << 2);
    this.words = words;
  }
}
