/** The time of a live view, in milliseconds. Every thread reads the same one. */
export function displayTime(): number {
  return performance.timeOrigin + performance.now();
}
