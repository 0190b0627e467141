/** Numbers from 0, which are used again. A plain counter would pass the core's 32 bits within a day of animation. */
export class IdPool {
  private count = 0;
  private readonly free: number[] = [];

  take(): number {
    return this.free.pop() ?? this.count++;
  }

  giveBack(id: number): void {
    this.free.push(id);
  }
}
