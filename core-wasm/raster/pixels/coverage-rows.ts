// Kernels for rows of coverage, a byte a pixel. They write whole vectors, so a row needs 15 spare bytes after it.

export function fillCoverage(target: usize, count: i32, alpha: i32): void {
  const coverage = i8x16.splat(<i8>alpha);
  for (let i = 0; i < count; i += 16) v128.store(target + i, coverage);
}

export function copyCoverage(target: usize, source: usize, count: i32): void {
  for (let i = 0; i < count; i += 16) v128.store(target + i, v128.load(source + i));
}

export function invertCoverage(row: usize, count: i32): void {
  for (let i = 0; i < count; i += 16) v128.store(row + i, v128.not(v128.load(row + i)));
}

export function subtractCoverage(row: usize, other: usize, count: i32): void {
  for (let i = 0; i < count; i += 16) v128.store(row + i, i8x16.sub_sat_u(v128.load(row + i), v128.load(other + i)));
}

/** a × (b + 1) / 256, which is exact when either is 0 or 255. */
export function multiplyCoverage(target: usize, a: usize, b: usize, count: i32): void {
  for (let i = 0; i < count; i += 16) {
    const first = v128.load(a + i);
    const second = v128.load(b + i);
    const low = i16x8.add(i16x8.extmul_low_i8x16_u(first, second), i16x8.extend_low_i8x16_u(first));
    const high = i16x8.add(i16x8.extmul_high_i8x16_u(first, second), i16x8.extend_high_i8x16_u(first));
    v128.store(target + i, i8x16.narrow_i16x8_u(i16x8.shr_u(low, 8), i16x8.shr_u(high, 8)));
  }
}

/** All or nothing, from half up. */
export function thresholdCoverage(target: usize, source: usize, count: i32): void {
  for (let i = 0; i < count; i += 16) v128.store(target + i, i8x16.lt_s(v128.load(source + i), i8x16.splat(0)));
}

/** The first index from `start` on whose byte is, or is not, fully covered; `count` if there is none. */
export function findCoverage(row: usize, start: i32, count: i32, isFull: bool): i32 {
  const flip = isFull ? 0 : 0xffff;
  for (let i = start; i < count; i += 16) {
    const found = i8x16.bitmask(i8x16.eq(v128.load(row + i), i8x16.splat(-1))) ^ flip;
    if (found !== 0) return min(i + ctz(found), count);
  }
  return count;
}
